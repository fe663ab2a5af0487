import type { Acceptor, StateSet } from "./acceptor.js";
import { accepting, after } from "./acceptor.js";

/** The same arrows, followed backwards. */
export function mirrored({ alphabet, initial, accepting: finals, edges }: Acceptor): Acceptor {
  const back = edges.map(() => new Map<string, number[]>());
  edges.forEach((row, from) => {
    for (const [symbol, targets] of row) {
      for (const to of targets) back[to].set(symbol, [...(back[to].get(symbol) ?? []), from]);
    }
  });
  return {
    alphabet,
    initial: [...finals].sort((a, b) => a - b),
    accepting: new Set(initial),
    edges: back,
  };
}

/** Whether on every word over an alphabet the verdicts of some languages stand in a relation. */
export function alwaysRelated(
  languages: readonly Acceptor[],
  alphabet: readonly string[],
  related: (verdicts: readonly boolean[]) => boolean,
): boolean {
  const seen = new Map<string, readonly StateSet[]>([
    ["", languages.map(({ initial }) => initial)],
  ]);
  for (const sets of seen.values()) {
    if (!related(sets.map((set, at) => accepting(languages[at], set)))) return false;
    for (const symbol of alphabet) {
      const next = sets.map((set, at) => after(languages[at], set, symbol));
      seen.set(next.join(";"), next);
    }
  }
  return true;
}
