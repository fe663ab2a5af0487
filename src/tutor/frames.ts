import { EPSILON } from "../automata/machine.js";
import {
  type Focus,
  givenMachines,
  type NamedMachine,
  situationsOf,
} from "../marking/situations.js";
import type { Pair, Solution } from "../procedures/problem.js";
import type { Step } from "../procedures/steps.js";
import type { Block } from "../render/document.js";

/** One press of "Next": what it shows of its step, and what is lit in each machine. */
export interface Frame {
  /** Frames of one step share this number, and each shows all that the one before did. */
  readonly part: number;
  readonly blocks: readonly Block[];
  readonly machines: readonly NamedMachine[];
  readonly focus: readonly Focus[];
}

const only = (states: readonly string[]): Focus[][] => [[{ states }]];
const leaving = (states: readonly string[], on?: string): Focus => ({ states, from: states, on });
const sideBySide = ({ pair }: { pair: Pair }): Focus[] => pair.map((state) => leaving([state]));

/** What is in play in each line or row of a step. */
function beatsOf(step: Step): Focus[][] {
  switch (step.kind) {
    case "closures":
      return step.closures.map(({ closure }) => [leaving(closure, EPSILON)]);
    case "epsilon-free-moves":
      return step.moves.map(({ closure, on }) => [leaving(closure, on)]);
    case "subset-row":
      return step.moves.map(({ on }) => [leaving(step.set, on)]);
    case "subset-start":
      return [[leaving(step.set, EPSILON)]];
    case "subset-finals":
      return only(step.tests.flatMap(({ holds }) => holds));
    case "epsilon-free-finals":
    case "partition-start":
    case "marks-start":
    case "rows-split":
    case "acceptance-outputs":
    case "swap-finals":
    case "join-finals":
      return only(step.final);
    case "unreachable":
      return only(step.unreachable);
    case "trim":
      return only([...step.unreachable, ...step.dead]);
    case "complete":
      return [
        [
          ...(step.operand === 2 ? [{ states: [] }] : []),
          { states: step.missing.map(({ state }) => state) },
        ],
      ];
    case "partition-round":
      return [
        [leaving(step.blocks.flatMap(({ states, parts }) => (parts.length > 1 ? states : [])))],
      ];
    case "marks-round":
      return [[leaving(step.marked.flat())]];
    case "marks-done":
      return only(step.unmarked.flat());
    case "rows-merge":
      return [[leaving([step.kept, ...step.removed])]];
    case "merge-classes":
      return only(step.classes.flatMap(({ states }) => (states.length > 1 ? states : [])));
    case "pair-table":
    case "output-table":
      return step.rows.map(sideBySide);
    case "product-rows":
      return step.rows.flatMap(({ pair, moves }) =>
        moves.map(({ on }) => pair.map((state) => leaving([state], on))),
      );
    case "pairs-differ":
      return [step.pair.map((state) => ({ states: [state] }))];
    case "mealy-outputs":
    case "run-transducer":
      return step.moves.map(({ from, on }) => [leaving([from], on)]);
    case "reverse-moves":
      return step.moves.map(({ to, on }) => [leaving([to], on)]);
    case "run-acceptor":
      return step.moves.map(({ from, on }) => [leaving(from, on)]);
    case "output-pair-moves":
      return step.rows.flatMap(({ of, moves }) => moves.map(({ on }) => [leaving([of], on)]));
    case "entry-outputs":
    case "design-states":
      return step.states.map(({ state }) => [
        step.kind === "design-states" ? leaving([state]) : { states: [state] },
      ]);
    case "productions":
      return step.rules.map(({ state, move }) => [
        move ? leaving([state], move.on) : { states: [state] },
      ]);
    case "eliminate":
      return [[leaving([step.state])]];
    case "solve-equation":
      return [[leaving([step.before.state])]];
    default:
      return [];
  }
}

function lengthOf(block: Block): number {
  return block.type === "derivation"
    ? block.chains.length
    : block.type === "table" && block.style !== "small"
      ? block.body.length
      : -1;
}

function cutTo(block: Block, length: number): Block {
  if (block.type === "derivation") return { ...block, chains: block.chains.slice(0, length) };
  return block.type === "table" ? { ...block, body: block.body.slice(0, length) } : block;
}

/** A step with a line or row for each beat is shown a beat at a time. A run in one table is lit symbol by symbol. */
function framesOfStep(blocks: readonly Block[], step: Step): Pick<Frame, "blocks" | "focus">[] {
  const beats = beatsOf(step);
  const at = blocks.findLastIndex((block) => lengthOf(block) === beats.length);
  if (beats.length < 2) return [{ blocks, focus: beats[0] ?? [] }];
  return beats.map((focus, beat) => ({
    focus,
    blocks:
      at < 0 || beat === beats.length - 1
        ? blocks
        : [...blocks.slice(0, at), cutTo(blocks[at], beat + 1)],
  }));
}

/** Cuts a solution's blocks at their marks. What introduces a stage goes with its first step. */
export function framesOf(solution: Solution, blocks: readonly Block[]): Frame[] {
  const given = givenMachines(solution);
  const situations = new Map(situationsOf(solution).map(({ step, machines }) => [step, machines]));
  const parts: { step?: Step; blocks: Block[] }[] = [{ blocks: [] }];
  for (const block of blocks) {
    const last = parts[parts.length - 1];
    if (block.type === "answer") parts.push({ blocks: [block] });
    else if (block.type !== "mark") last.blocks.push(block);
    else if (last.step && (last.step.kind === "stage" || !last.blocks.length))
      last.step = block.step;
    else parts.push({ step: block.step, blocks: [] });
  }
  const result = solution.answer.machine ? [{ name: "M′", machine: solution.answer.machine }] : [];
  return parts.flatMap(({ step, blocks: own }, part) => {
    if (!step)
      return { part, blocks: own, machines: part ? [...result, ...given] : given, focus: [] };
    return framesOfStep(own, step).map((frame) => ({
      ...frame,
      part,
      machines: situations.get(step) ?? [],
    }));
  });
}
