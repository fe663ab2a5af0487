import type { ClosuresStep } from "./closure.js";
import type { CompleteStep } from "./complete.js";
import type { DesignStep } from "./design/design.js";
import type { EquivalenceStep } from "./equivalence.js";
import type { FollowposStep } from "./followpos.js";
import type { ProductionsStep } from "./grammar/fa-to-grammar.js";
import type { GrammarStep } from "./grammar/grammar-to-fa.js";
import type { WordsStep } from "./list-words.js";
import type { ReduceStep } from "./minimize/minimize.js";
import type { PartitionStep } from "./minimize/partition.js";
import type { RowMergeStep } from "./minimize/row-merge.js";
import type { TableFillingStep } from "./minimize/table-filling.js";
import type { SwapFinalsStep } from "./operations/complement.js";
import type { PairingStep } from "./operations/product.js";
import type { ReverseStep } from "./operations/reverse.js";
import type { OutputComparisonStep } from "./output/compare-outputs.js";
import type { AcceptanceOutputsStep } from "./output/dfa-to-moore.js";
import type { ProductStep } from "./output/mealy-to-moore-product.js";
import type { SplitStep } from "./output/mealy-to-moore-split.js";
import type { MealyOutputsStep } from "./output/moore-to-mealy.js";
import type { StageStep } from "./prepare.js";
import type { RegexPiecesStep } from "./regex-to-nfa.js";
import type { RemoveEpsilonStep } from "./remove-epsilon.js";
import type { RenameStep } from "./rename.js";
import type { RunStep } from "./run.js";
import type { SubsetStep } from "./subset.js";
import type { ArdenStep } from "./to-regex/arden.js";
import type { EliminationStep } from "./to-regex/elimination.js";
import type { TrimStep } from "./trim.js";

/**
 * One thing that a procedure did, as plain data with no wording. Each kind is declared beside its
 * procedure and printed by `templates/steps/<kind>.hbs`.
 */
export type Step =
  | StageStep
  | ClosuresStep
  | RemoveEpsilonStep
  | SubsetStep
  | RenameStep
  | CompleteStep
  | ReduceStep
  | PartitionStep
  | TableFillingStep
  | RowMergeStep
  | EquivalenceStep
  | MealyOutputsStep
  | ProductStep
  | SplitStep
  | AcceptanceOutputsStep
  | RegexPiecesStep
  | RunStep
  | WordsStep
  | FollowposStep
  | TrimStep
  | EliminationStep
  | ArdenStep
  | PairingStep
  | SwapFinalsStep
  | ReverseStep
  | GrammarStep
  | ProductionsStep
  | OutputComparisonStep
  | DesignStep;

export type StepOf<K extends Step["kind"]> = Extract<Step, { kind: K }>;

export function stepsOf<K extends Step["kind"]>(steps: readonly Step[], kind: K): StepOf<K>[] {
  return steps.filter((step): step is StepOf<K> => step.kind === kind);
}

/** The steps in the order done, with each stage's own steps before the stage. */
export function allSteps(steps: readonly Step[]): Step[] {
  return steps.flatMap((step) => (step.kind === "stage" ? [...allSteps(step.steps), step] : step));
}
