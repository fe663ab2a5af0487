import type { Grammar } from "../../automata/grammar.js";
import { conditionOf } from "../../automata/language.js";
import type { Machine } from "../../automata/machine.js";
import { parseGrammar } from "../../automata/parse-grammar.js";
import { parseRegex } from "../../automata/parse-regex.js";
import type { Regex } from "../../automata/regex.js";
import type { Operand } from "../problem.js";
import { describedAcceptor } from "./described.js";

/** A set of states, as ascending numbers. */
export type StateSet = readonly number[];

/**
 * A language, as the check sees it: numbered states and no ε-moves. It is built from the plain data
 * alone, and uses none of the look-ups that the procedures use.
 */
export interface Acceptor {
  readonly alphabet: readonly string[];
  readonly initial: StateSet;
  readonly accepting: ReadonlySet<number>;
  /** For each state, the states after each symbol. */
  readonly edges: readonly ReadonlyMap<string, StateSet>[];
}

function ascending(states: Iterable<number>): StateSet {
  return [...new Set(states)].sort((a, b) => a - b);
}

export function after(acceptor: Acceptor, states: StateSet, symbol: string): StateSet {
  return ascending(states.flatMap((state) => acceptor.edges[state].get(symbol) ?? []));
}

export function accepting(acceptor: Acceptor, states: StateSet): boolean {
  return states.some((state) => acceptor.accepting.has(state));
}

export function accepts(acceptor: Acceptor, word: readonly string[]): boolean {
  const end = word.reduce((states, symbol) => after(acceptor, states, symbol), acceptor.initial);
  return accepting(acceptor, end);
}

export function acceptorOf({
  machine,
  regex = "",
  plus,
  grammar,
  language,
  alphabet,
}: Operand): Acceptor {
  if (machine) return fromMachine(machine);
  if (language) return describedAcceptor(conditionOf(language, alphabet ?? []), alphabet ?? []);
  const acceptor =
    grammar === undefined
      ? fromRegex(parseRegex(regex, plus).tree)
      : fromGrammar(parseGrammar(grammar));
  return { ...acceptor, alphabet: alphabet ?? acceptor.alphabet };
}

/**
 * A state is a place in a production, and the productions are entered and left by ε-moves. A
 * left-linear grammar derives its words from the right, so all of its arrows point the other way.
 */
function fromGrammar({ side, variables, productions }: Grammar): Acceptor {
  const forward = productions.flatMap(({ left, word, variable = "end" }, number) => {
    const symbols = side === "right" ? word : word.toReversed();
    const places = [left, ...["", ...symbols].map((_, at) => `${number} ${at}`), variable];
    return ["", ...symbols, ""].map((on, at) => ({ from: places[at], on, to: places[at + 1] }));
  });
  const transitions =
    side === "right" ? forward : forward.map(({ from, on, to }) => ({ from: to, on, to: from }));
  const [start, end] = side === "right" ? [variables[0], "end"] : ["end", variables[0]];
  const states = [...new Set([start, end, ...transitions.flatMap(({ from, to }) => [from, to])])];
  const alphabet = [...new Set(productions.flatMap(({ word }) => word))];
  return fromMachine({ kind: "fa", states, alphabet, start, final: [end], transitions });
}

/** For each state, by number, the states that ε-moves lead to, itself included. Depth first. */
export function silentReach({ states, transitions }: Machine): StateSet[] {
  const number = new Map(states.map((name, at) => [name, at]));
  const silent = states.map((): number[] => []);
  for (const { from, on, to } of transitions) {
    if (on === "") silent[number.get(from) ?? -1].push(number.get(to) ?? -1);
  }
  return states.map((_, origin) => {
    const seen = new Set<number>();
    const stack = [origin];
    for (let state = stack.pop(); state !== undefined; state = stack.pop()) {
      if (!seen.has(state)) stack.push(...silent[state]);
      seen.add(state);
    }
    return ascending(seen);
  });
}

function fromMachine(machine: Machine): Acceptor {
  const number = new Map(machine.states.map((name, at) => [name, at]));
  const at = (name: string): number => number.get(name) ?? -1;
  const silent = silentReach(machine);
  const edges = machine.states.map(() => new Map<string, number[]>());
  for (const { from, on, to } of machine.transitions) {
    if (on === "") continue;
    const targets = edges[at(from)].get(on) ?? [];
    targets.push(...silent[at(to)]);
    edges[at(from)].set(on, targets);
  }
  const finals = new Set(machine.final?.map(at));
  return {
    alphabet: machine.alphabet,
    initial: silent[at(machine.start)],
    accepting: finals,
    edges,
  };
}

/**
 * State 0 is the end of the expression, and every other state is one symbol of it, waiting to be
 * read. The tree is walked from right to left, with the states that may come next in hand.
 */
function fromRegex(regex: Regex): Acceptor {
  const symbols = [""];
  const next: Set<number>[] = [new Set()];
  let loops = 0;
  const enter = (node: Regex, then: StateSet): StateSet => {
    switch (node.kind) {
      case "empty":
        return [];
      case "epsilon":
        return then;
      case "symbol":
        symbols.push(node.symbol);
        return [next.push(new Set(then)) - 1];
      case "concat":
        return node.parts.reduceRight((later, part) => enter(part, later), then);
      case "union":
        return ascending(node.parts.flatMap((part) => enter(part, then)));
      case "optional":
        return ascending([...enter(node.inner, then), ...then]);
      default: {
        // The body may be followed by itself. A stand-in marks those places until its entry is known.
        const own = next.length;
        const again = -++loops;
        const entry = enter(node.inner, [...then, again]).filter((state) => state !== again);
        for (const set of next.slice(own)) if (set.delete(again)) for (const s of entry) set.add(s);
        return ascending(node.kind === "star" ? [...entry, ...then] : entry);
      }
    }
  };
  const initial = enter(regex, [0]);
  const edges = symbols.map((symbol, at) => new Map(at ? [[symbol, ascending(next[at])]] : []));
  return { alphabet: [...new Set(symbols.slice(1))], initial, accepting: new Set([0]), edges };
}
