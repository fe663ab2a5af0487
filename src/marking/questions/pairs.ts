import { unique } from "../../automata/collections.js";
import type { Pair } from "../../procedures/problem.js";
import { valueSlip } from "../cells/values.js";
import { Names } from "../names.js";
import { witnessSlip } from "../results.js";
import {
  type Askers,
  type Asking,
  asFound,
  inTurn,
  type Question,
  type QuestionTable,
  setQuestion,
  single,
  yesNoQuestion,
} from "./question.js";

interface PairRow {
  readonly pair: Pair;
  readonly moves: readonly { readonly on: string; readonly pair: Pair | null }[];
}

function askPairs(
  { rows }: { rows: readonly PairRow[] },
  { machines, say }: Asking,
): QuestionTable[] {
  const states = unique(machines.flatMap((machine) => machine.states));
  const cellsOf = ({ pair: from, moves }: PairRow): { question: Question; leadsTo?: string }[] =>
    moves.map(({ on, pair }) => {
      const label = `${say.pair(from)} on ${on}`;
      const hints = [
        "Let each machine read the symbol from its own state.",
        `Follow ${on} from ${say.state(from[0])} in M1, and from ${say.state(from[1])} in M2.`,
      ] as const;
      const question: Question = {
        label,
        hints,
        input: "line",
        palette: [...states.map((state) => say.state(state)), ...(pair ? [] : ["none"])],
        joiner: ", ",
        value: pair ? say.pair(pair) : "none",
        focus: from.map((state) => ({ states: [state], from: [state], on })),
        judge: (text) =>
          valueSlip(
            label,
            text.trim(),
            JSON.stringify(new Names(states).list(text)) === JSON.stringify(pair ?? []),
          ),
      };
      return { question, leadsTo: pair ? say.pair(pair) : undefined };
    });
  const columns = ["Pair", ...unique(machines.flatMap(({ alphabet }) => alphabet))];
  const table = {
    title: "Run both machines side by side",
    intro: "Each new pair gets a row. Fill in the cells in any order.",
    columns,
  };
  return rows.length
    ? [{ ...table, rows: asFound(rows, ({ pair }) => say.pair(pair), cellsOf) }]
    : [];
}

function askVerdict(
  _step: unknown,
  { solution: { given, answer }, machines, say }: Asking,
): QuestionTable {
  const { equivalent = false, witness = "", pairs = [] } = answer;
  const differ =
    machines[0].kind === "fa"
      ? "one state is final and the other is not"
      : "the two write different outputs";
  const rule = `They are equivalent unless in some pair ${differ}.`;
  const applied = equivalent
    ? "Go through every pair in the table."
    : "Look at the last cell of the table.";
  const message = equivalent ? `There is no pair in which ${differ}.` : `In one pair ${differ}.`;
  const verdict = yesNoQuestion({ label: "Equivalent?", hints: [rule, applied] }, equivalent, {
    kind: "wrong-verdict",
    message,
  });
  const word: Question = {
    label: "A word that tells them apart",
    input: "line",
    palette: [...unique(machines.flatMap(({ alphabet }) => alphabet)), say.eps],
    joiner: " ",
    open: true,
    value: witness || say.eps,
    hints: [
      "Read the symbols that lead from the first row to that cell.",
      `Begin in ${say.pair(pairs[0])}.`,
    ],
    judge: (text) => witnessSlip(given, text, say),
  };
  return { title: "Conclude", intro: "", rows: inTurn(equivalent ? [verdict] : [verdict, word]) };
}

/** Comparisons and products. */
export const PAIR_ASKERS: Askers = {
  "pair-table": askPairs,
  "output-table": askPairs,
  "product-rows": askPairs,
  "pairs-agree": askVerdict,
  "pairs-differ": askVerdict,
  "outputs-agree": askVerdict,
  "outputs-differ": askVerdict,
  "product-finals": ({ operation, tests, final }, { machines, say }) => {
    const rules = {
      union: "at least one of its states is final",
      intersection: "both its states are final",
      difference: "its first state is final and its second is not",
    };
    const hints = [
      `In the ${operation}, a pair is final when ${rules[operation]}.`,
      `The final states are ${machines.map((one) => say.set(one.final ?? [])).join(" and ")}.`,
    ] as const;
    return single(
      "Find the final states",
      `Which pairs are final in the ${operation}?`,
      setQuestion(
        { label: "F′", hints },
        tests.map(({ state }) => state),
        final,
        say,
      ),
    );
  },
};
