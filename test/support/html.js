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
