import { groupBy } from "../automata/collections.js";
import { type Machine, outputOf } from "../automata/machine.js";
import { movesOf } from "../automata/moves.js";
import type { Signs } from "../automata/notation.js";

/** Graphviz reads backslashes and entities even inside quotes. */
function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;").replaceAll("\n", "\\n")}"`;
}

/** The machine for Graphviz. States are numbered nodes, so a name is only ever a label. */
export function machineDot(machine: Machine, { emptyString }: Signs): string {
  const moves = movesOf(machine);
  const node = (state: string): string => `s${moves.key([state])}`;
  const states = machine.states.map((state) => {
    const label = machine.kind === "moore" ? `${state}/${outputOf(machine, state)}` : state;
    return `${node(state)} [label=${quoted(label)}${moves.isFinal(state) ? ", shape=doublecircle" : ""}];`;
  });
  const edges = [
    ...groupBy(machine.transitions, ({ from, to }) => `${node(from)} -> ${node(to)}`),
  ].map(([ends, parallel]) => {
    const labels = parallel.map(
      ({ on, output }) => (on || emptyString) + (output ? `/${output}` : ""),
    );
    return `${ends} [label=${quoted(labels.join(", "))}];`;
  });
  const lines = [
    "rankdir=LR;",
    "node [shape=circle];",
    'start [shape=none, label="", width=0];',
    ...states,
    `start -> ${node(machine.start)};`,
    ...edges,
  ];
  return `digraph machine {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
}
