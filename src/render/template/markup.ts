import type { Block, Cell, Chain, Inline } from "../document.js";

/** One row of a table, on its way from the `row` helper to the `table` helper. */
export interface RowValue {
  readonly type: "row";
  readonly head: boolean;
  readonly cells: readonly Cell[];
}

/** What a helper can put into a template's output. */
export type Value =
  | { readonly type: "tex"; readonly tex: string }
  | { readonly type: "inlines"; readonly content: readonly Inline[] }
  | RowValue
  | Block;

/** A template asked for something that cannot be done. The engine adds the file. */
export class TemplateError extends Error {}

/** Private-use characters that frame the number of a value in a template's output. */
const TOKEN = /\uf8f0(\d+)\uf8f1/;
const TOKENS = new RegExp(TOKEN.source, "g");

/**
 * Stands for a blank line of a template's source. A line that merely comes out empty, because its
 * condition failed, must not end the paragraph.
 */
export const PARAGRAPH = "\uf8f2";

/**
 * Turns what a template wrote into a document. A template's output holds only its own wording and
 * numbered tokens: each value stays here, apart from the text, so that nothing in a user's name or
 * title is ever read as `$`, `|`, `**` or a paragraph break.
 */
export class Markup {
  /** Capitals that name a state or a variable. Where a template uses one, it is set in script. */
  taken: ReadonlySet<string> = new Set();
  private values: (Value | string)[] = [];

  constructor(
    private readonly finishTex: (tex: string) => string,
    private readonly textAsTex: (text: string) => string,
  ) {}

  /** The token for a value. A string is a user's text. */
  hold(value: Value | string): string {
    const token = `\uf8f0${this.values.push(value) - 1}\uf8f1`;
    const inline = typeof value === "string" || value.type === "tex" || value.type === "inlines";
    return inline ? token : PARAGRAPH + token + PARAGRAPH;
  }

  clear(): void {
    this.values = [];
  }

  /** Blank lines divide paragraphs. */
  blocks(text: string): Block[] {
    return text.split(PARAGRAPH).flatMap((part): Block[] => {
      const value = this.only(part);
      if (value?.type === "row") throw new TemplateError("a row stands outside a table");
      if (value && value.type !== "tex" && value.type !== "inlines") return [value];
      const content = this.inlines(part);
      return content.length ? [{ type: "paragraph", content }] : [];
    });
  }

  rows(text: string): RowValue[] {
    return (text.match(/[^\s\uf8f2]+/g) ?? []).map((part) => {
      const value = this.only(part);
      if (value?.type === "row") return value;
      throw new TemplateError("a table may hold only head and row blocks");
    });
  }

  /** `|` divides cells, and a cell that holds only `<` joins the one to its left. */
  cells(text: string): Cell[] {
    const cells: Cell[] = [];
    for (const part of text.split("|")) {
      const last = part.trim() === "<" && cells.pop();
      cells.push(
        last ? { ...last, span: last.span + 1 } : { content: this.inlines(part), span: 1 },
      );
    }
    return cells;
  }

  /**
   * `left = right` begins a chain, a line that starts with `=` continues it, and `|` begins a note.
   * A line that repeats the one before is dropped.
   */
  chains(text: string): Chain[] {
    const chains: { left: string; lines: string[]; note: Inline[] }[] = [];
    for (const line of text.split(/[\n\uf8f2]/).filter((part) => part.trim())) {
      const [equation, note] = line.split("|");
      const sign = equation.indexOf("=");
      const left = this.tex(equation.slice(0, Math.max(0, sign)));
      if (left) chains.push({ left, lines: [], note: [] });
      const chain = chains.at(-1);
      if (!chain || (sign < 0 && equation.trim())) {
        throw new TemplateError("each line of a derivation needs an equals sign");
      }
      const right = this.tex(equation.slice(sign + 1));
      if (right && right !== chain.lines.at(-1)) chain.lines.push(right);
      if (note) chain.note = this.inlines(note);
    }
    return chains;
  }

  /** `$…$` is mathematics and `**…**` is bold. */
  inlines(text: string): Inline[] {
    const parts = text
      .replace(/[\s\uf8f2]+/g, " ")
      .trim()
      .split("**");
    return parts.flatMap((part, at): Inline[] => {
      const pieces = part.split(/(?<!\\)\$/);
      if (pieces.length % 2 === 0)
        throw new TemplateError("a $ has no partner; write \\$ for the sign");
      const content = pieces.flatMap((piece, inner): Inline[] =>
        inner % 2 ? [{ type: "math", tex: this.tex(piece) }] : this.prose(piece),
      );
      return at % 2 ? [{ type: "strong", content }] : content;
    });
  }

  tex(text: string): string {
    const own = this.taken.size
      ? text.replace(/\\text\w*\{[^}]*\}|\\[A-Za-z]+|[A-Z]/g, (piece) =>
          this.taken.has(piece) ? `\\mathcal{${piece}}` : piece,
        )
      : text;
    const filled = own.replace(TOKENS, (_, index) => {
      const value = this.values[index];
      if (typeof value === "string") return ` ${this.textAsTex(value)}`;
      if (value.type === "tex") return ` ${value.tex} `;
      throw new TemplateError("only names, sets and numbers can stand in mathematics");
    });
    return this.finishTex(filled)
      .replace(/[\s\uf8f2]+/g, " ")
      .replace(/(?<!\\) $|^ /g, "");
  }

  private prose(text: string): Inline[] {
    return text.split(TOKEN).flatMap((piece, at): readonly Inline[] => {
      if (at % 2 === 0)
        return piece ? [{ type: "literal", text: piece.replaceAll("\\$", "$") }] : [];
      const value = this.values[Number(piece)];
      if (typeof value === "string") return [{ type: "text", text: value }];
      if (value.type === "tex") return [{ type: "math", tex: this.finishTex(value.tex) }];
      if (value.type === "inlines") return value.content;
      throw new TemplateError(`a ${value.type} cannot stand inside a line`);
    });
  }

  private only(text: string): Value | undefined {
    const token = TOKEN.exec(text);
    const value = token?.[0] === text.trim() ? this.values[Number(token[1])] : undefined;
    return typeof value === "string" ? undefined : value;
  }
}
