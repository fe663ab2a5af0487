import { CUT } from "../render/html/page.js";

/** Characters of body that one page of the browser lays out at a time. Time and memory grow past it. */
const PART_SIZE = 500_000;

/** The stamped page numbers take the place of the stylesheet's. */
const UNNUMBERED = "<style>@page{@bottom-center{content:none}}</style></head>";

/** Cuts a page, where it allows that, into whole pages of about equal size that share its head. */
export function cutIntoParts(html: string, whole: boolean): string[] {
  const page = html.replace("</head>", UNNUMBERED);
  const [start, end] = [page.indexOf("<main>") + "<main>".length, page.lastIndexOf("</main>")];
  if (whole || end < start || !page.includes(CUT)) return [page];
  const size = (end - start) / Math.ceil((end - start) / PART_SIZE);
  const bodies = [""];
  for (const piece of page.slice(start, end).split(CUT)) {
    if (bodies[bodies.length - 1].length >= size) bodies.push("");
    bodies[bodies.length - 1] += piece;
  }
  return bodies.map((body) => page.slice(0, start) + body + page.slice(end));
}
