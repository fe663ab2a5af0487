/** What a sighted reader sees in a page, with spaces as typed and none for TeX's spacing. */
export function visibleText(html) {
  return html
    .replace(/<head>.*?<\/head>|<span class="spoken">.*?<\/math><\/span>/gs, "")
    .replace(/<\/(?:p|h\d|td|th|div|text|figcaption)>/g, " ")
    .replace(/<[^>]*>/g, "")
    .replace(/&(lt|gt|quot|amp);/g, (_, name) => ({ lt: "<", gt: ">", quot: '"', amp: "&" })[name])
    .replace(/\s+/g, " ")
    .trim();
}

const LEFTOVERS =
  /\\[a-z]{2}|\{\{(?:[#/>]|[a-z]{3,}[ }])|\$|\*\*|undefined|NaN|\[object|[\uf8f0-\uf8f2]| [,.](?!\.)/;

/** The first trace of markup or of a missing value in a page, with the text around it. */
export function leftover(html) {
  const text = visibleText(html);
  const at = text.search(LEFTOVERS);
  return at < 0 ? null : text.slice(Math.max(0, at - 60), at + 60);
}
