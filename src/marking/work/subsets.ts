import type { Machine } from "../../automata/machine.js";
import { hasEpsilonMoves, movesOf, reachableStates } from "../../automata/moves.js";
import { EPSILON_RULES, type EpsilonRule, removeEpsilon } from "../../procedures/remove-epsilon.js";
import { Trace } from "../../procedures/trace.js";
import { SetCells } from "../cells/sets.js";
import { Names, sameSet } from "../names.js";
import type { Phrases } from "../phrases.js";
import { type Submission, Tally, type Typed } from "../submission.js";

type States = readonly string[];

/** Marks the work on one NFA. A value that follows from the student's own closures counts as right. */
export class SubsetWork {
  private readonly names: Names;
  private readonly closures: ReadonlyMap<string, States>;

  constructor(
    private readonly nfa: Machine,
    private readonly answer: Submission,
    private readonly say: Phrases,
  ) {
    this.names = new Names(nfa.states);
    const entries = Object.entries(answer.closures ?? {});
    this.closures = new Map(
      entries.map(([state, set]) => [
        this.names.list(state.replace(/^.*closure\s*\((.*)\)$/i, "$1")).join(),
        this.names.set(set),
      ]),
    );
  }

  /** With `all`, a closure that is not given is a slip. */
  markClosures(all: boolean): Tally {
    const tally = new Tally();
    const cells = new SetCells(this.nfa, this.say);
    for (const state of this.nfa.states) {
      const own = this.closures.get(state);
      if (own) tally.add(cells.closure(state, own));
      else if (all)
        tally.add({ kind: "missing-answer", message: `${this.say.closure(state)} is not given.` });
    }
    return tally;
  }

  /** A DFA whose states show their subsets; nothing if they do not. */
  markSubsets(dfa: Machine, viaNfa: boolean): Tally | undefined {
    const declared = new Map<string, Typed>(Object.entries(this.answer.subsets ?? {}));
    const states = [...reachableStates(dfa)];
    const sets = new Map(
      states.map((state) => [
        state,
        this.names.subset([declared.get(state) ?? state].flat().join()),
      ]),
    );
    // A, B and C may be fresh letters that happen to be the given names too.
    const shown = states.some((state) => declared.has(state) || !this.names.has(state));
    if (!shown || [...sets.values()].includes(undefined)) return undefined;
    const setOf = (state: string | undefined): States => sets.get(state ?? "") ?? [];
    const bases =
      viaNfa && hasEpsilonMoves(this.nfa)
        ? EPSILON_RULES.map((rule) => removeEpsilon(this.nfa, new Trace(), rule))
        : [];
    return fewestSlips(
      [...bases, this.nfa].map((base) => {
        const [tally, cells, moves] = [new Tally(), new SetCells(base, this.say), movesOf(dfa)];
        const start = setOf(dfa.start);
        tally.add(
          base === this.nfa && sameSet(start, this.ownClosure([base.start]))
            ? undefined
            : cells.start(start),
        );
        for (const state of states) {
          for (const on of base.alphabet) {
            const own = setOf(moves.targets(state, on)[0]);
            const follows =
              base === this.nfa &&
              sameSet(own, this.ownClosure(movesOf(base).step(setOf(state), on)));
            tally.add(
              follows ? undefined : cells.move(`δ′(${state}, ${on})`, setOf(state), on, own),
            );
          }
          tally.add(cells.final(state, setOf(state), moves.isFinal(state)));
        }
        return tally;
      }),
    );
  }

  /** An NFA on the given states, under whichever textbook's rule it is closest to. */
  markEpsilonFree(machine: Machine, preferred: EpsilonRule): Tally | undefined {
    if (!sameSet(machine.states, this.nfa.states)) return undefined;
    const [given, moves, cells] = [
      movesOf(this.nfa),
      movesOf(machine),
      new SetCells(this.nfa, this.say),
    ];
    const tallies = [preferred, ...EPSILON_RULES].map((rule) => {
      const tally = new Tally();
      const closed = rule !== "close-before";
      for (const state of this.nfa.states) {
        const [closure, ownClosure] = [given.closure([state]), this.ownClosure([state])];
        for (const on of this.nfa.alphabet) {
          const [own, moved] = [moves.targets(state, on), given.step(ownClosure, on)];
          const follows = sameSet(own, closed ? this.ownClosure(moved) : moved);
          tally.add(
            follows ? undefined : cells.move(`δ′(${state}, ${on})`, closure, on, own, closed),
          );
        }
        const [counted, ownCounted] =
          rule === "start-final" && state !== this.nfa.start
            ? [[state], [state]]
            : [closure, ownClosure];
        tally.add(
          cells.final(state, ownCounted, moves.isFinal(state)) &&
            cells.final(state, counted, moves.isFinal(state)),
        );
      }
      if (machine.start !== this.nfa.start)
        tally.add({ kind: "wrong-cell", message: `The start state stays ${this.nfa.start}.` });
      return tally;
    });
    return fewestSlips(tallies);
  }

  private ownClosure(states: States): States {
    const closure = (state: string): States =>
      this.closures.get(state) ?? movesOf(this.nfa).closure([state]);
    return states.flatMap(closure).filter((state) => this.names.has(state));
  }
}

function fewestSlips(tallies: readonly Tally[]): Tally {
  return tallies.toSorted((a, b) => a.slips.length - b.slips.length)[0];
}
