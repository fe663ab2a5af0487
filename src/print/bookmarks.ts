import { PDFDict, PDFDocument, PDFHexString, PDFName } from "@cantoo/pdf-lib";

export interface Bookmark {
  /** The id of the element that it leads to. */
  readonly id: string;
  readonly title: string;
}

/**
 * Gives a PDF its outline. The browser's own would list every step, with the pieces of each
 * formula run together.
 */
export async function addBookmarks(
  pdf: Uint8Array,
  bookmarks: readonly Bookmark[],
): Promise<Uint8Array> {
  if (!bookmarks.length) return pdf;
  const document = await PDFDocument.load(pdf, { updateMetadata: false, parseSpeed: Infinity });
  const { context, catalog } = document;
  const destinations = catalog.lookupMaybe(PDFName.of("Dests"), PDFDict);
  const root = context.nextRef();
  const refs = bookmarks.map(() => context.nextRef());
  bookmarks.forEach(({ id, title }, at) => {
    const entry = context.obj({
      Title: PDFHexString.fromText(title),
      Parent: root,
      Prev: refs[at - 1],
      Next: refs[at + 1],
      Dest: destinations?.get(PDFName.of(id)),
    });
    context.assign(refs[at], entry);
  });
  const outline = { Type: "Outlines", First: refs[0], Last: refs.at(-1), Count: refs.length };
  context.assign(root, context.obj(outline));
  catalog.set(PDFName.of("Outlines"), root);
  return document.save({ objectsPerTick: Infinity });
}
