import type { TaskName } from "../../procedures/problem.js";
import {
  complementGenerator,
  faToGrammarGenerator,
  faToRegexGenerator,
  grammarToFaGenerator,
  regexToDfaGenerator,
  reverseGenerator,
} from "./conversions.js";
import { designGenerator } from "./design.js";
import { equivalenceGenerator } from "./equivalence.js";
import { listWordsGenerator, regexToNfaGenerator } from "./expressions.js";
import type { Generator } from "./generator.js";
import { minimizeGenerator } from "./minimize.js";
import { closureGenerator, removeEpsilonGenerator, subsetGenerator } from "./nondeterminism.js";
import { mealyToMooreGenerator, sameStatesGenerator } from "./outputs.js";
import { productGenerator } from "./product.js";
import { runGenerator } from "./run.js";

export const GENERATORS: Readonly<Record<TaskName, Generator>> = {
  closure: closureGenerator,
  "remove-epsilon": removeEpsilonGenerator,
  "nfa-to-dfa": subsetGenerator,
  minimize: minimizeGenerator,
  equivalence: equivalenceGenerator,
  "moore-to-mealy": sameStatesGenerator("moore"),
  "mealy-to-moore": mealyToMooreGenerator,
  "dfa-to-moore": sameStatesGenerator("fa"),
  "dfa-to-mealy": sameStatesGenerator("fa"),
  "regex-to-nfa": regexToNfaGenerator,
  run: runGenerator,
  "list-words": listWordsGenerator,
  "regex-to-dfa": regexToDfaGenerator,
  "fa-to-regex": faToRegexGenerator,
  union: productGenerator,
  intersection: productGenerator,
  difference: productGenerator,
  complement: complementGenerator,
  reverse: reverseGenerator,
  "fa-to-grammar": faToGrammarGenerator,
  "grammar-to-fa": grammarToFaGenerator,
  design: designGenerator,
};
