import { loadExercises, solve } from "../../src/index.js";
import { readOpen } from "../../src/read/exercises.js";

/** The machine in a text of any form. */
export function machineIn(content, file) {
  return readOpen({ content, file }, { warnings: [] }).problems[0].machine;
}

/** A machine from the lines of its table. */
export function table(...lines) {
  return machineIn(lines.join("\n"));
}

/** A machine as one short line for each state, for comparing. */
export function rows({ states, alphabet, start, final = [], outputs, transitions }) {
  const symbols = transitions.some(({ on }) => on === "") ? [...alphabet, ""] : alphabet;
  return states.map((state) => {
    const cells = symbols.map((symbol) => {
      const moves = transitions.filter(({ from, on }) => from === state && on === symbol);
      return moves.map(({ to, output }) => (output ? `${to}/${output}` : to)).join("+") || "-";
    });
    const marks = (state === start ? ">" : "") + (final.includes(state) ? "*" : "");
    return [marks + state, ...cells, ...(outputs ? [`/${outputs[state]}`] : [])].join(" ");
  });
}

const bundled = loadExercises("exercises").problems;

/** The solution of the bundled exercise whose file name begins with a number. */
export function solved(number, changes = {}) {
  const name = new RegExp(`[\\\\/]${String(number).padStart(2, "0")}-[^\\\\/]*$`);
  return solve({ ...bundled.find(({ source }) => name.test(source.file)), ...changes });
}

export const stepsOf = ({ steps }, kind) => steps.filter((step) => step.kind === kind);

/** The error that an action raises. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("no error was raised");
}

/** "The nth symbol from the end is a": n + 1 states, and 2ⁿ subsets. */
export function nthFromEnd(n) {
  const middle = Array.from({ length: n - 1 }, (_, at) => `q${at + 1} q${at + 2} q${at + 2}`);
  return table("state a b", "->q0 {q0,q1} q0", ...middle, `*q${n} - -`);
}
