import { type Block, documentTitle, TEXT_WIDTH } from "../document.js";
import type { Theme } from "../theme.js";
import { BlockWriter } from "./blocks.js";
import { escapeHtml } from "./escape.js";
import { Typesetter } from "./type.js";

export type Paper = "a4" | "letter";

export interface PageOptions {
  readonly paper: Paper;
  /** Whether each formula also carries MathML. Printing has no use for it. */
  readonly mathml: boolean;
}

/** The text is 170 mm wide on both, so a document breaks its lines alike on either. */
const PAGES: Readonly<Record<Paper, string>> = {
  a4: "size:A4;margin:19mm 20mm 21mm",
  letter: "size:letter;margin:19mm 22.95mm 21mm",
};

/** The page may use only what it carries, whatever a template or a stylesheet asks for. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:";

/** One self-contained HTML file. */
export function writePage(blocks: readonly Block[], theme: Theme, options: PageOptions): string {
  const type = new Typesetter(options.mathml);
  const writer = new BlockWriter(type);
  const body = writer.blocks(blocks, TEXT_WIDTH).html;
  // A browser gives a heading a destination in the PDF only if some link points to it.
  const links = writer.anchors.map((id) => `<a href="#${id}"></a>`).join("");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(documentTitle(blocks))}</title>
<style>
${fontRules(type, theme)}
${type.css()}
@page{${PAGES[options.paper]}}
${theme.stylesheet.replaceAll("</", "<\\/")}
</style>
</head>
<body>
<main>
${body}
</main>
<nav hidden>${links}</nav>
</body>
</html>
`;
}

export function fontFace(name: string, theme: Theme): string {
  const [family, variant] = name.split("-");
  return (
    `@font-face{font-family:${family === "Fallback" ? '"Statesheet Serif"' : family};` +
    `font-style:${variant.includes("Italic") ? "italic" : "normal"};` +
    `font-weight:${variant.includes("Bold") ? "bold" : "normal"};` +
    // KaTeX's fonts draw " as a closing quote, so the straight one comes from the fallback.
    (family === "Fallback" ? "" : "unicode-range:U+0-21,U+23-10FFFF;") +
    `src:url(data:font/woff2;base64,${theme.font(name)})}`
  );
}

/** Embeds only the fonts that the document needs. KaTeX's stylesheet brings all of its own. */
function fontRules(type: Typesetter, theme: Theme): string {
  const deep = type.deep.length ? theme.katexStylesheet() : "";
  const names = new Set([
    ...[...type.fonts].map((font) => `KaTeX_${font}`),
    ...(deep.match(/KaTeX_\w+-\w+(?=\.woff2)/g) ?? []),
    ...(type.needsFallback ? ["Fallback-Regular", "Fallback-Bold"] : []),
  ]);
  const rules = deep
    .replace(/@font-face\{[^}]*\}/g, "")
    .replace(/\.katex(?![\w-])/g, ".deep .katex");
  return [...[...names].map((name) => fontFace(name, theme)), rules].join("\n");
}
