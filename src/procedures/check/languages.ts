import { InputError } from "../../errors.js";
import { type Acceptor, accepting, after, type StateSet } from "./acceptor.js";

/** The sets of both, and the last symbol and the pair before it on the way there. */
type Sets = readonly [StateSet, StateSet, { readonly on: string; readonly from: Sets }?];

function wordTo(end: Sets): string[] {
  const word: string[] = [];
  for (let via = end[2]; via; via = via.from[2]) word.push(via.on);
  return word.reverse();
}

/**
 * A shortest word in exactly one of two languages; undefined if they are equal.
 *
 * Two NFAs can have exponentially many pairs of sets even where both are small. With `prune`, a
 * pair is skipped when it is a union of pairs already kept, since it agrees whenever they all do.
 * Those are no deeper in the breadth-first search, so the word found is still a shortest one.
 * Within a level the small pairs go first, because they are the ones that cover others.
 */
export function firstDifference(
  a: Acceptor,
  b: Acceptor,
  { maxStates, prune = false }: { maxStates: number; prune?: boolean },
): string[] | undefined {
  const alphabet = [...new Set([...a.alphabet, ...b.alphabet])];
  const seen = new Set<string>();
  const kept: bigint[] = [];
  const isUnion = ([left, right]: Sets): boolean => {
    const members = [...left, ...right.map((state) => state + a.edges.length)];
    const bits = members.reduce((all, state) => all | (1n << BigInt(state)), 0n);
    const covered = kept.reduce((all, old) => ((old & bits) === old ? all | old : all), 0n);
    if (covered !== bits) kept.push(bits);
    return covered === bits;
  };
  const isNew = (sets: Sets): boolean => {
    const count = seen.size;
    return seen.add(`${sets[0]};${sets[1]}`).size > count && !(prune && isUnion(sets));
  };

  let level: Sets[] = [[a.initial, b.initial] as const].filter(isNew);
  while (level.length) {
    const differing = level.find(([left, right]) => accepting(a, left) !== accepting(b, right));
    if (differing) return wordTo(differing);
    level = level
      .flatMap((from) =>
        alphabet.map((on): Sets => [after(a, from[0], on), after(b, from[1], on), { on, from }]),
      )
      .sort((x, y) => (prune ? x[0].length + x[1].length - y[0].length - y[1].length : 0))
      .filter(isNew);
    if ((prune ? kept.length : seen.size) > Math.max(maxStates, 4096) * 4) {
      throw new InputError(
        "the answer is too large to be checked, so it is not shown",
        "Use a smaller machine, or raise the limit with --max-states.",
      );
    }
  }
  return undefined;
}

/** How many words of each length up to `maxLength` the language has. */
export function countWords(acceptor: Acceptor, maxLength: number): number[] {
  const distance = distancesToAcceptance(acceptor);
  const counts: number[] = [];
  let level = new Map([["", { states: acceptor.initial, ways: 1 }]]);
  for (let length = 0; length <= maxLength; length++) {
    const next: typeof level = new Map();
    counts.push(0);
    for (const { states, ways } of level.values()) {
      if (accepting(acceptor, states)) counts[length] += ways;
      for (const symbol of acceptor.alphabet) {
        const to = after(acceptor, states, symbol);
        if (!to.some((state) => distance[state] < maxLength - length)) continue;
        next.set(to.join(), { states: to, ways: ways + (next.get(to.join())?.ways ?? 0) });
      }
    }
    level = next;
  }
  return counts;
}

/** With n states, a language is infinite exactly when some accepting path is n symbols or longer. */
export function isFiniteLanguage(acceptor: Acceptor): boolean {
  const distance = distancesToAcceptance(acceptor);
  const useful = (states: StateSet): StateSet => states.filter((q) => distance[q] < Infinity);
  let states = useful(acceptor.initial);
  for (let length = 0; length < acceptor.edges.length && states.length; length++) {
    const before = states;
    states = useful([...new Set(acceptor.alphabet.flatMap((on) => after(acceptor, before, on)))]);
  }
  return !states.length;
}

/** For each state, the fewest symbols to an accepting state. */
function distancesToAcceptance({ edges, accepting: finals }: Acceptor): number[] {
  const sources = edges.map((): number[] => []);
  edges.forEach((row, from) => {
    for (const to of new Set([...row.values()].flat())) sources[to].push(from);
  });
  const distance = edges.map((_, state) => (finals.has(state) ? 0 : Infinity));
  const queue = [...finals];
  for (const state of queue) {
    for (const from of sources[state]) {
      if (distance[from] < Infinity) continue;
      distance[from] = distance[state] + 1;
      queue.push(from);
    }
  }
  return distance;
}
