// What a page tells the printer, which reads it as text.

/** Printing may begin a new part here. */
export const CUT = "<!--cut-->";
export const DUPLEX_BODY = "<body data-duplex>";
