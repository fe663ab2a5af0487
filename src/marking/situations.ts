import type { Machine } from "../automata/machine.js";
import type { Solution } from "../procedures/problem.js";
import type { Step } from "../procedures/steps.js";

export interface NamedMachine {
  /** What the solution calls it. */
  readonly name: string;
  readonly machine: Machine;
}

/** A step, and the machines as they stand before it. */
export interface Situation {
  readonly step: Step;
  readonly machines: readonly NamedMachine[];
}

/** After these steps the work goes on with the machine that they hold. */
const REPLACING: readonly Step["kind"][] = [
  "complete",
  "unreachable",
  "trim",
  "rows-merge",
  "merge-classes",
  "design-states",
];

function named(machines: readonly (Machine | undefined)[], only?: number): NamedMachine[] {
  return machines.flatMap((machine, at) =>
    machine && (only ?? at) === at
      ? { name: machines.length > 1 ? `M${at + 1}` : "M", machine }
      : [],
  );
}

function operandsOf({ given }: Solution): (Machine | undefined)[] {
  return given.other ? [given.machine, given.other.machine] : [given.machine];
}

export function givenMachines(solution: Solution): NamedMachine[] {
  return named(operandsOf(solution));
}

/** Every step other than a stage, in the order done. */
export function situationsOf(solution: Solution): Situation[] {
  const machines = operandsOf(solution);
  const visit = (steps: readonly Step[], only?: number): Situation[] =>
    steps.flatMap((step) => {
      const which = ("operand" in step && step.operand ? step.operand - 1 : only) ?? 0;
      if (step.kind === "design-states") machines[0] = step.machine;
      if (step.kind === "design-samples") machines[0] = solution.answer.machine;
      const found =
        step.kind === "stage"
          ? visit(step.steps, which)
          : [{ step, machines: named(machines, only) }];
      if ("machine" in step && (step.kind === "stage" || REPLACING.includes(step.kind)))
        machines[which] = step.machine;
      return found;
    });
  return visit(solution.steps);
}

/** What is in play in one machine: some states, and the moves that leave `from` on `on` or on anything. */
export interface Focus {
  readonly states: readonly string[];
  readonly from?: readonly string[];
  readonly on?: string;
}
