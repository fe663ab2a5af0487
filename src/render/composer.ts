import { remember } from "../automata/collections.js";
import { Drawer } from "./diagram/draw.js";
import { loadGraphviz } from "./diagram/layout.js";
import type { Block } from "./document.js";
import { expandNotation, textTex } from "./math/tex.js";
import { typeset } from "./math/typeset.js";
import { blockHelpers } from "./template/block-helpers.js";
import { Engine } from "./template/engine.js";
import { LOGIC_HELPERS } from "./template/logic-helpers.js";
import { Markup } from "./template/markup.js";
import { SCAFFOLD_HELPERS } from "./template/scaffold-helpers.js";
import { valueHelpers } from "./template/value-helpers.js";
import { viewHelpers } from "./template/view-helpers.js";
import type { Theme } from "./theme.js";

/** Runs one template on a context. `data` is what templates read as `@name`. */
export type Compose = (template: string, context: object, data: object) => Block[];

/** Sets up the templates of a theme with all their helpers. */
export async function createComposer(theme: Theme): Promise<Compose> {
  const widths = new Map<string, number>();
  const measure = (tex: string): number => remember(widths, tex, () => typeset(tex).width);
  const drawer = new Drawer(await loadGraphviz(), measure, expandNotation);
  const markup = new Markup(expandNotation, (text) => (/^\d+$/.test(text) ? text : textTex(text)));
  const engine = new Engine(theme.templates, markup);
  engine.register({
    ...LOGIC_HELPERS,
    ...valueHelpers(markup),
    ...viewHelpers(drawer),
    ...SCAFFOLD_HELPERS,
    ...blockHelpers(markup, engine),
  });
  return (template, context, data) => engine.blocks(template, context, data);
}
