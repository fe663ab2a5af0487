import { type PDFDocument, PDFHexString, PDFName, type PDFPage } from "@cantoo/pdf-lib";

export interface Bookmark {
  readonly title: string;
  readonly page: PDFPage;
  /** The height on the page, in points from the bottom. */
  readonly top: number;
}

/**
 * Gives a PDF its outline. The browser's own would list every step, with the pieces of each
 * formula run together.
 */
export function addBookmarks(
  { context, catalog }: PDFDocument,
  bookmarks: readonly Bookmark[],
): void {
  if (!bookmarks.length) return;
  const root = context.nextRef();
  const refs = bookmarks.map(() => context.nextRef());
  bookmarks.forEach(({ title, page, top }, at) => {
    const entry = context.obj({
      Title: PDFHexString.fromText(title),
      Parent: root,
      Prev: refs[at - 1],
      Next: refs[at + 1],
      Dest: [page.ref, "XYZ", 0, top, null],
    });
    context.assign(refs[at], entry);
  });
  const outline = { Type: "Outlines", First: refs[0], Last: refs.at(-1), Count: refs.length };
  context.assign(root, context.obj(outline));
  catalog.set(PDFName.of("Outlines"), root);
}
