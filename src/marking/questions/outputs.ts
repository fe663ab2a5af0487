import { groupBy } from "../../automata/collections.js";
import type { Machine } from "../../automata/machine.js";
import { movesOf, outputAlphabet } from "../../automata/moves.js";
import { outputSlip } from "../cells/values.js";
import {
  type Askers,
  type Asking,
  inTurn,
  oneQuestion,
  type QuestionTable,
  setQuestion,
} from "./question.js";

/** The moves of a Moore machine whose states are copies of a Mealy machine's. */
function askCopies(
  copies: Machine,
  originalOf: (state: string) => string,
  rule: string,
  { machines: [mealy], say }: Asking,
): QuestionTable {
  return {
    title: "Find the moves",
    intro: rule,
    ...(mealy.transitions.length === mealy.states.length * mealy.alphabet.length && {
      columns: ["State", ...mealy.alphabet],
    }),
    rows: copies.states.map((state) => ({
      label: state,
      cells: movesOf(copies)
        .from(state)
        .map(({ on, to }) => {
          const [move] = movesOf(mealy).cell(originalOf(state), on);
          const hints = [
            rule,
            `On ${on}, ${move.from} goes to ${move.to} and writes ${move.output}.`,
          ] as const;
          return oneQuestion(
            {
              label: `δ′(${state}, ${on})`,
              hints,
              focus: [{ states: [move.from], from: [move.from], on }],
            },
            copies.states,
            [to],
            say,
          );
        }),
    })),
  };
}

/** Moore and Mealy machines. */
export const OUTPUT_ASKERS: Askers = {
  "mealy-outputs": ({ moves }, { machines: [moore], say }) => ({
    title: "Find the output of each move",
    intro: "The states and moves stay as they are.",
    ...(moves.length === moore.states.length * moore.alphabet.length && {
      columns: ["State", ...moore.alphabet],
    }),
    rows: [...groupBy(moves, (move) => move.from)].map(([from, own]) => ({
      label: say.state(from),
      cells: own.map((move) => {
        const hints = [
          "A move writes the output of the state that it enters.",
          `On ${move.on}, ${say.state(from)} goes to ${say.state(move.to)}.`,
        ] as const;
        const parts = {
          label: `λ′(${say.state(from)}, ${move.on})`,
          hints,
          focus: [{ states: [from], from: [from], on: move.on }],
        };
        return {
          ...oneQuestion(parts, outputAlphabet(moore), [move.output], say),
          judge: (text: string) => outputSlip(moore, move, text.trim()),
        };
      }),
    })),
  }),

  "acceptance-outputs": ({ final, outputs }, { say }) => ({
    title: "Give each state an output",
    intro: "The output says whether the input so far is accepted.",
    rows: outputs.map(({ state, output }) => {
      const label = `λ(${say.state(state)})`;
      const hints = [
        "A final state writes 1, and any other 0.",
        `The final states are ${say.set(final)}.`,
      ] as const;
      return {
        label,
        cells: [
          oneQuestion({ label, hints, focus: [{ states: [state] }] }, ["0", "1"], [output], say),
        ],
      };
    }),
  }),

  "output-pair-moves": ({ rows }, asking) => {
    const originals = new Map(rows.map(({ state, of }) => [state, of]));
    const { machine } = asking.solution.answer;
    return machine
      ? askCopies(
          machine,
          (state) => originals.get(state) ?? state,
          "The state [q, b] goes to the pair of q’s next state and the output of that move.",
          asking,
        )
      : [];
  },

  "entry-outputs": ({ states }, { machines: [mealy], say }) => ({
    title: "Find the outputs with which each state is entered",
    intro: "A state that is entered with several has to be split.",
    rows: states.map(({ state, outputs }) => {
      const entering = mealy.transitions
        .filter(({ to }) => to === state)
        .map(({ from, on }) => `from ${from} on ${on}`);
      const hints = [
        "Look at every arrow that ends in the state.",
        `It is entered ${entering.join(", ") || "by no move"}.`,
      ] as const;
      return {
        label: state,
        cells: [
          setQuestion(
            { label: `The outputs into ${state}`, hints, focus: [{ states: [state] }] },
            outputAlphabet(mealy),
            outputs,
            say,
          ),
        ],
      };
    }),
  }),

  "split-states": ({ splits, machine }, asking) => {
    const copies = splits.flatMap((split) => split.copies);
    const names = copies
      .map(({ state, of, output }) => `${state} is ${of} entered with ${output}`)
      .join("; ");
    return askCopies(
      machine,
      (state) => copies.find((copy) => copy.state === state)?.of ?? state,
      `Each move goes to the copy for the output that it writes: ${names}.`,
      asking,
    );
  },

  "run-transducer": ({ word, start, startOutput, moves }, { machines: [machine], say }) => {
    const outputs = outputAlphabet(machine);
    const rule = startOutput
      ? "A Moore machine writes the output of the state that it is in."
      : "A Mealy machine writes the output on the arrow that it takes.";
    const first = startOutput
      ? [
          oneQuestion(
            { label: "Output at the start", hints: [rule, `It starts in ${start}.`] },
            outputs,
            [startOutput],
            say,
          ),
        ]
      : [];
    const steps = moves.flatMap(({ from, on, to, output }, at) => {
      const read = say.word(word.slice(0, at + 1));
      const focus = [{ states: [from], from: [from], on }];
      return [
        oneQuestion(
          {
            label: `State after ${read}`,
            hints: [
              "Follow the arrow for the next symbol.",
              `The machine is in ${from}, and reads ${on}.`,
            ],
            focus,
          },
          machine.states,
          [to],
          say,
        ),
        oneQuestion(
          {
            label: `Output after ${read}`,
            hints: [rule, `The move leads from ${from} to ${to} on ${on}.`],
            focus,
          },
          outputs,
          [output],
          say,
        ),
      ];
    });
    return { title: `Run ${say.word(word)}`, intro: "", rows: inTurn([...first, ...steps]) };
  },
};
