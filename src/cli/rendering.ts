// What typesetting needs, as one module that a command loads only when it makes a document.
import { setFlagsFromString } from "node:v8";

export { loadTheme } from "../files/theme.js";
export { createComposer } from "../render/composer.js";
export { PageWriter } from "../render/html/page.js";
export { LatexWriter } from "../render/latex/writer.js";
export { solutionSections } from "../render/solutions.js";

// V8 would optimise much of Graphviz at once, on the core that the browser needs. With a budget a
// hundred times the usual, only a long job does so.
setFlagsFromString("--wasm-tiering-budget=200000000");
