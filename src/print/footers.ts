import { readFileSync } from "node:fs";
import { PDFArray, type PDFDocument, PDFHexString, PDFName, type PDFPage } from "@cantoo/pdf-lib";
import { upTo } from "../automata/collections.js";
import { installed } from "../files/package.js";
import { textWidth } from "../render/math/metrics.js";

const SIZE = 9.5;
const BASELINE = 30;
const FONT = "StatesheetFooter";

/**
 * Returns a function that stamps a line of ASCII at the foot of a page. A browser can number pages
 * only from the start of what it prints, but each copy counts its own, and parts are printed apart.
 */
export function footerStamp({ context }: PDFDocument): (page: PDFPage, text: string) => void {
  const file = readFileSync(installed("katex/dist/fonts/KaTeX_Main-Regular.ttf"));
  const descriptor = context.obj({
    Type: "FontDescriptor",
    FontName: "KaTeX_Main-Regular",
    Flags: 34,
    FontBBox: [-1000, -300, 1500, 950],
    ItalicAngle: 0,
    Ascent: 900,
    Descent: -270,
    CapHeight: 683,
    StemV: 70,
    FontFile2: context.register(context.flateStream(file, { Length1: file.length })),
  });
  const font = context.register(
    context.obj({
      Type: "Font",
      Subtype: "TrueType",
      BaseFont: "KaTeX_Main-Regular",
      Encoding: "WinAnsiEncoding",
      FirstChar: 32,
      LastChar: 126,
      Widths: upTo(95).map((at) => Math.round(1000 * textWidth(String.fromCharCode(32 + at)))),
      FontDescriptor: context.register(descriptor),
    }),
  );
  const save = context.register(context.stream("q\n"));

  return (page, text) => {
    const left = (page.getWidth() - textWidth(text) * SIZE) / 2;
    const hex = PDFHexString.of(Buffer.from(text, "latin1").toString("hex"));
    const show = `/Artifact BMC BT /${FONT} ${SIZE} Tf ${left.toFixed(2)} ${BASELINE} Td ${hex} Tj ET EMC`;
    // The browser leaves its own coordinates in force, so its content is set between q and Q.
    const footer = context.register(context.stream(`\nQ q ${show} Q\n`));
    const own = page.node.get(PDFName.Contents);
    const listed = context.lookup(own);
    const streams = listed instanceof PDFArray ? listed.asArray() : own ? [own] : [];
    page.node.set(PDFName.Contents, context.obj([save, ...streams, footer]));
    page.node.setFontDictionary(PDFName.of(FONT), font);
  };
}
