import { groupBy } from "../../automata/collections.js";
import type { Machine } from "../../automata/machine.js";
import { movesOf } from "../../automata/moves.js";
import { DEAD } from "../../automata/names.js";
import type { Pair, Partition } from "../../procedures/problem.js";
import type { Phrases } from "../phrases.js";
import type { Finding } from "../submission.js";

function blockNumbers(partition: Partition): Map<string, number> {
  return new Map(partition.flatMap((block, at) => block.map((state) => [state, at])));
}

/** Two states that `a` puts in one block and `b` does not. */
export function partedPair(a: Partition, b: Partition): Pair | undefined {
  const numbers = blockNumbers(b);
  for (const [first, ...rest] of a) {
    const other = rest.find((state) => numbers.get(state) !== numbers.get(first));
    if (other !== undefined) return [first, other];
  }
  return undefined;
}

/** The same for a pair of states in either order. */
export function pairKey(pair: readonly string[]): string {
  return JSON.stringify(pair.toSorted());
}

export function samePartition(a: Partition, b: Partition): boolean {
  return a.flat().length === b.flat().length && !partedPair(a, b) && !partedPair(b, a);
}

/** Judges partitions of the states of one machine. */
export class PartitionCells {
  constructor(
    private readonly machine: Machine,
    private readonly say: Phrases,
  ) {}

  /** One round applied to a student's own partition, which the trace cannot hold if it is wrong. */
  refined(previous: Partition): Partition {
    const numbers = blockNumbers(previous);
    const signature = (state: string): string =>
      this.machine.alphabet.map((on) => numbers.get(this.next(state, on))).join();
    return previous.flatMap((block) => [...groupBy(block, signature).values()]);
  }

  /** Why two states of one block cannot stay together. */
  whyApart([p, q]: Pair, previous: Partition | undefined): string {
    const numbers = blockNumbers(previous ?? []);
    if (numbers.get(p) !== numbers.get(q)) return "they were apart already";
    const on = this.machine.alphabet.find(
      (symbol) => numbers.get(this.next(p, symbol)) !== numbers.get(this.next(q, symbol)),
    );
    if (on === undefined)
      return this.machine.kind === "fa" ? "only one of them is final" : "their outputs differ";
    const targets = [p, q].map((state) => this.next(state, on) || "no state");
    return `on ${on} they go to ${this.say.series(targets)}, which lie in different blocks`;
  }

  /** `previous` is absent for Π₀. */
  round(
    label: string,
    answer: Partition,
    right: Partition,
    previous?: Partition,
  ): Finding | undefined {
    const together = previous
      ? "each symbol takes them into the same block"
      : "the empty word does not tell them apart";
    return this.blocks(label, answer, right, (pair) => this.whyApart(pair, previous), together);
  }

  blocks(
    label: string,
    answer: Partition,
    right: Partition,
    apart: (pair: Pair) => string,
    together: string,
  ): Finding | undefined {
    const { say } = this;
    const slip = (text: string): Finding => ({ kind: "wrong-cell", message: `${label} ${text}.` });
    const [written, wanted] = [answer.flat(), right.flat()];
    const stray = written.find(
      (state, at) => !wanted.includes(state) || written.indexOf(state) < at,
    );
    if (stray !== undefined)
      return slip(
        wanted.includes(stray)
          ? `has ${say.state(stray)} twice`
          : `has ${stray}, which is not among the states`,
      );
    const lost = wanted.filter((state) => !written.includes(state));
    const added = lost.at(-1) === DEAD ? ", the dead state that takes the missing moves" : "";
    if (lost.length) return slip(`leaves out ${say.series(lost)}${added}`);
    const joined = partedPair(answer, right);
    if (joined) return slip(`keeps ${say.series(joined)} together, but ${apart(joined)}`);
    const split = partedPair(right, answer);
    return split && slip(`separates ${say.series(split)}, but ${together}`);
  }

  private next(state: string, on: string): string {
    return movesOf(this.machine).targets(state, on)[0] ?? "";
  }
}
