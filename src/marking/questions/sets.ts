import { groupBy, upTo } from "../../automata/collections.js";
import { EPSILON } from "../../automata/machine.js";
import { movesOf } from "../../automata/moves.js";
import type { SetMove } from "../../procedures/set-move.js";
import { type Step, stepsOf } from "../../procedures/steps.js";
import { SetCells } from "../cells/sets.js";
import type { Phrases } from "../phrases.js";
import { type Askers, asFound, inTurn, setQuestion, single, yesNoQuestion } from "./question.js";

/** The union that a move begins with, written out. */
function unionOf({ parts, on }: SetMove, closed: boolean, say: Phrases): string {
  const each = parts.map(({ state, to }) => `δ(${state}, ${on}) = ${say.set(to)}`).join(", ");
  return each
    ? `${each}. Join these${closed ? ", and take the closure" : ""}.`
    : "The set is empty, so nothing can move.";
}

/** The steps of one kind that come next. */
function runOf<K extends Step["kind"]>(
  later: readonly Step[],
  kind: K,
): ReturnType<typeof stepsOf<K>> {
  const end = later.findIndex((step) => step.kind !== kind);
  return stepsOf(end < 0 ? later : later.slice(0, end), kind);
}

/** Closures, subsets and runs. */
export const SET_ASKERS: Askers = {
  closures: ({ closures }, { machines: [nfa], say }) => ({
    title: "Find the closures",
    intro: `List each state itself, and all that ${say.eps}-moves alone lead to.`,
    rows: closures.map(({ state, closure, moves }) => {
      const label = say.closure(state);
      const followed = moves.map(({ from, to }) => `${from} → ${to}`).join(", ");
      const hints = [
        `A closure holds the state itself. Follow ${say.eps}-moves from it, and from each state that they reach, until nothing is new.`,
        followed
          ? `The ${say.eps}-moves to follow are ${followed}.`
          : `No ${say.eps}-move leaves ${state}.`,
      ] as const;
      const focus = [{ states: [state], from: [state], on: EPSILON }];
      return {
        label,
        cells: [
          setQuestion({ label, hints, focus }, nfa.states, closure, say, (answer) =>
            new SetCells(nfa, say).closure(state, answer),
          ),
        ],
      };
    }),
  }),

  "epsilon-free-moves": ({ rule, moves }, { machines: [nfa], say }) => {
    const closed = rule !== "close-before";
    const intro = `Take the closure of the state, read the symbol from each member${closed ? ", and take the closure again" : ""}.`;
    return {
      title: "Find the new moves",
      intro,
      columns: ["State", ...nfa.alphabet],
      rows: [...groupBy(moves, (move) => move.state)].map(([state, own]) => ({
        label: state,
        cells: own.map((move) => {
          const { on, closure, reached } = move;
          const label = `δ′(${state}, ${on})`;
          const hints = [
            intro,
            `${say.closure(state)} = ${say.set(closure)}. ${unionOf(move, closed, say)}`,
          ] as const;
          const focus = [{ states: closure, from: closure, on }];
          return setQuestion({ label, hints, focus }, nfa.states, reached, say, (answer) =>
            new SetCells(nfa, say).move(label, closure, on, answer, closed),
          );
        }),
      })),
    };
  },

  "epsilon-free-finals": ({ rule, tests, final }, { machines: [nfa], say }) => {
    const intro =
      rule === "start-final"
        ? "Keep the final states, and add the start state if its closure holds one."
        : "A state is final when its closure holds a final state.";
    const applied = `Look for ${say.set(nfa.final ?? [])} in ${tests.map(({ state, set }) => `${say.closure(state)} = ${say.set(set)}`).join(", ")}.`;
    return single(
      "Find the final states",
      intro,
      setQuestion(
        { label: "F′", hints: [intro, applied], focus: [{ states: nfa.final ?? [] }] },
        nfa.states,
        final,
        say,
      ),
    );
  },

  "subset-start": ({ set: start, from, closed }, { machines: [nfa], later, say }) => {
    const cells = new SetCells(nfa, say);
    const begin = closed
      ? "The DFA starts in the closure of the start state."
      : "The DFA starts in the set that holds just the start state.";
    const rule = `On a symbol, a set goes to ${closed ? "the closure of " : ""}the union of the moves of its members.`;
    const first = setQuestion(
      {
        label: "Start",
        hints: [begin, `The start state is ${from}.`],
        focus: [{ states: [from] }],
      },
      nfa.states,
      start,
      say,
      (answer) => cells.start(answer),
    );
    const rows = asFound(
      runOf(later, "subset-row"),
      ({ set }) => say.set(set),
      ({ set, moves }) => {
        const name = say.set(set);
        const final = movesOf(nfa).finalsIn(set).length > 0;
        const finalHints = [
          "A set is final when it holds a final state.",
          `The final states are ${say.set(nfa.final ?? [])}.`,
        ] as const;
        return [
          ...moves.map((move) => {
            const label = `δ′(${name}, ${move.on})`;
            const parts = {
              label,
              hints: [rule, unionOf(move, closed, say)] as const,
              focus: [{ states: set, from: set, on: move.on }],
            };
            return {
              question: setQuestion(parts, nfa.states, move.reached, say, (answer) =>
                cells.move(label, set, move.on, answer),
              ),
              leadsTo: say.set(move.reached),
            };
          }),
          {
            question: yesNoQuestion(
              { label: `Is ${name} final?`, hints: finalHints, focus: [{ states: set }] },
              final,
              cells.final(name, set, !final) ?? { kind: "wrong-cell", message: "" },
            ),
          },
        ];
      },
    );
    return [
      single(
        "Find the start state",
        "Which set of states can the machine be in before it reads anything?",
        first,
      ),
      {
        title: "Build the subsets",
        intro: "Each new set gets a row. Fill in the cells in any order.",
        columns: ["Set", ...nfa.alphabet, "Final?"],
        rows,
      },
    ];
  },

  "run-acceptor": (
    { word, start, initial, moves, last, accepted, closed },
    { machines: [machine], say },
  ) => {
    const cells = new SetCells(machine, say);
    const rule = `Follow the symbol from every state that the machine could be in${closed ? ", then take the closure" : ""}.`;
    const before = setQuestion(
      {
        label: "At the start",
        hints: ["Take the closure of the start state.", `The start state is ${start}.`],
        focus: [{ states: [start] }],
      },
      machine.states,
      initial,
      say,
    );
    const steps = moves.map((move, at) => {
      const label = `After ${say.word(word.slice(0, at + 1))}`;
      const parts = {
        label,
        hints: [rule, unionOf(move, closed, say)] as const,
        focus: [{ states: move.from, from: move.from, on: move.on }],
      };
      return setQuestion(parts, machine.states, move.reached, say, (answer) =>
        cells.move(label.replace("After", "The set after"), move.from, move.on, answer),
      );
    });
    const message = `The run ends in ${say.set(last)}, which holds ${accepted ? "a" : "no"} final state.`;
    const hints = [
      "A word is accepted if the run can end in a final state.",
      `The final states are ${say.set(machine.final ?? [])}.`,
    ] as const;
    const verdict = yesNoQuestion(
      { label: "Accepted?", hints, focus: [{ states: last }] },
      accepted,
      { kind: "wrong-run", message },
    );
    return {
      title: `Run ${say.word(word)}`,
      intro: "Give the states that the machine can be in.",
      rows: inTurn([...(closed ? [before] : []), ...steps, verdict]),
    };
  },

  followpos: ({ positions, links }, { later, say }) => {
    const all = upTo(positions.length).map((at) => String(at + 1));
    const names = (set: readonly number[]): string[] => set.map(String);
    const numbering = `The positions are ${positions.map(({ position, symbol }) => `${position}: ${symbol ?? "#"}`).join(", ")}.`;
    const rule =
      "In a concatenation, firstpos of the right part follows lastpos of the left. In a repetition, its firstpos follows its lastpos.";
    const follow = positions.slice(0, -1).map(({ position, followpos }) => {
      const sources = links
        .filter(({ from }) => from.includes(position))
        .map(({ to }) => say.set(names(to)));
      const applied = sources.length
        ? `Position ${position} ends a part that is followed by ${sources.join(" and by ")}.`
        : "No node adds anything here.";
      const label = `followpos(${position})`;
      return {
        label,
        cells: [setQuestion({ label, hints: [rule, applied] }, all, names(followpos), say)],
      };
    });
    const [{ rows }] = stepsOf(later, "position-rows");
    const found = asFound(
      rows,
      ({ set }) => say.set(names(set)),
      ({ set, moves }) =>
        moves.map(({ on, positions: holding, reached }) => {
          const hints = [
            "Join followpos of those positions of the set that hold the symbol.",
            `Here those are ${say.set(names(holding))}.`,
          ] as const;
          return {
            question: setQuestion(
              { label: `δ′(${say.set(names(set))}, ${on})`, hints },
              all,
              names(reached),
              say,
            ),
            leadsTo: say.set(names(reached)),
          };
        }),
    );
    return [
      {
        title: "Find followpos",
        intro: `${numbering} Which positions can come right after each?`,
        rows: follow,
      },
      {
        title: "Build the states",
        intro: `${numbering} The first row is firstpos of the root.`,
        columns: ["Set", ...rows[0].moves.map(({ on }) => on)],
        rows: found,
      },
    ];
  },

  "swap-finals": ({ before, final }, { machines: [dfa], say }) => {
    const hints = [
      "The complement accepts where this DFA rejects.",
      `Take every state outside ${say.set(before)}.`,
    ] as const;
    return single(
      "Swap the final states",
      "The DFA is complete now. Which states are final in the complement?",
      setQuestion({ label: "F′", hints }, dfa.states, final, say),
    );
  },

  "reverse-moves": ({ moves }, { machines: [machine], say }) => {
    const symbols = [
      ...machine.alphabet,
      ...(moves.some(({ on }) => on === EPSILON) ? [EPSILON] : []),
    ];
    return {
      title: "Turn every arrow round",
      intro: "Where does each state go once the arrows point the other way?",
      columns: ["State", ...symbols.map((on) => on || say.eps)],
      rows: machine.states.map((state) => ({
        label: state,
        cells: symbols.map((on) => {
          const hints = [
            "A state now goes to those from which it was entered.",
            `Look for arrows labelled ${on || say.eps} that end in ${state}.`,
          ] as const;
          const right = moves
            .filter((move) => move.from === state && move.on === on)
            .map(({ to }) => to);
          return setQuestion(
            { label: `δ′(${state}, ${on || say.eps})`, hints, focus: [{ states: [state] }] },
            machine.states,
            right,
            say,
          );
        }),
      })),
    };
  },

  "reverse-ends": ({ oldFinal, final }, { machines: [machine], say }) => {
    const hints = [
      "A reversed path begins where the old one ended, and ends where it began.",
      `The old paths run from ${final} to ${say.set(oldFinal)}.`,
    ] as const;
    const questions = [
      setQuestion({ label: "Paths begin in", hints }, machine.states, oldFinal, say),
      setQuestion({ label: "Paths end in", hints }, machine.states, [final], say),
    ];
    return {
      title: "Swap the start and the final states",
      intro: "If paths begin in several states, a new start state leads to each.",
      rows: inTurn(questions),
    };
  },
};
