import { Lexer, type MarkedToken } from 'marked';
import type { Source } from '../../../model/tokens/token-set';
import { THEME, type Conditions } from '../css/property';
import { LIMITS, nestedTooDeeply } from '../../../model/data/limits';
import { refuseLongText } from '../../parse/text-limits';
import { startOf } from '../../parse/report';

export interface Row {
  cells: string[];
  source: Source;
}

type Content =
  | { kind: 'bullet'; text: string }
  | { kind: 'table'; header: string[]; rows: Row[] }
  | { kind: 'code'; language: string; text: string };

/** A piece of a document that may hold tokens, with what stands above it. */
export type Block = Content & {
  /** Below the title, outermost first. The last may be a line such as "Primary:". */
  headings: string[];
  /** The mode that a heading such as "Dark" gives. */
  conditions: Conditions;
  source: Source;
};

const LABEL = /^(?:\*\*([^*:]{1,40}):?\*\*:?|([^*:.,]{1,40}):)$/;
const MODE =
  /^(?:(?:mode|theme):? )?(light|dark)(?: (?:mode|theme))?(?: \(.*\))?$|\((light|dark)(?: mode| theme)?\)$/i;
/** What opens a quote or a list item, one after another from a line's start. */
const MARKER = /[ \t]*(?:>|(?:[-*+]|\d+[.)])(?=\s|$))/gy;
const LABEL_DEPTH = 7;

/** Without emphasis and code marks. */
export function plain(text: string): string {
  return text.replace(/\*\*|`/g, '').trim();
}

/** "dark" for "Dark", "Dark mode" and "Surfaces (dark)". */
export function modeIn(text: string): string | undefined {
  const [, whole, suffix] = MODE.exec(text) ?? [];
  return (whole ?? suffix)?.toLowerCase();
}

export function inMode(mode: string | undefined): Conditions {
  return new Map(mode ? [[THEME, mode]] : []);
}

/** The lexer calls itself for each quote and list inside another. */
function refuseDeepBlocks(file: string, text: string): void {
  // The columns of the markers that are open.
  let open: number[] = [];
  for (const [index, line] of text.split('\n').entries()) {
    for (const { 0: found, index: start } of line.matchAll(MARKER)) {
      const column = start + found.search(/\S/) + 1;
      open = [...open.filter((outer) => outer < column), column];
      if (open.length > LIMITS.nesting)
        throw nestedTooDeeply({ file, line: index + 1, column });
    }
  }
}

export function readBlocks(file: string, text: string): Block[] {
  refuseLongText(startOf(file), text, 'Markdown');
  refuseDeepBlocks(file, text);
  const blocks: Block[] = [];
  let trail: { depth: number; text: string }[] = [];
  let [offset, line] = [0, 1];

  const sourceAt = (down: number, column = 1): Source => ({
    file,
    line: line + down,
    column,
    pointer: [],
  });
  function add(content: Content, source: Source): void {
    const titles = trail
      .filter(({ depth }) => depth > 1)
      .map((above) => above.text);
    const mode = titles.map(modeIn).filter(Boolean).at(-1);
    const headings = titles.filter((title) => !MODE.exec(title)?.[1]);
    blocks.push({ ...content, headings, conditions: inMode(mode), source });
  }
  function open(depth: number, title: string): void {
    trail = trail.filter((above) => above.depth < depth);
    trail.push({ depth, text: plain(title).replace(/^\d+\.?\s+/, '') });
  }

  // Blocks only: what is inside a line is read as plain text.
  for (const token of new Lexer().blockTokens(text) as MarkedToken[]) {
    // The lexer gives no positions, so each block is looked up after the last.
    const start = Math.max(text.indexOf(token.raw, offset), offset);
    line += text.slice(offset, start).split('\n').length - 1;
    offset = start;
    if (token.type === 'heading') {
      open(token.depth, token.text);
    } else if (token.type === 'paragraph') {
      const [, bold, bare] =
        LABEL.exec(token.text.trim().split('\n').at(-1) ?? '') ?? [];
      const label = bold ?? bare;
      if (label) open(LABEL_DEPTH, label);
    } else if (token.type === 'list') {
      for (const [index, raw] of token.raw.split('\n').entries()) {
        const marker = /^\s*[-*+]\s+/.exec(raw)?.[0];
        if (!marker) continue;
        add(
          { kind: 'bullet', text: raw.slice(marker.length).trim() },
          sourceAt(index, marker.length + 1),
        );
      }
    } else if (token.type === 'table') {
      const header = token.header.map((cell) => plain(cell.text).toLowerCase());
      const rows = token.rows.map((row, index) => ({
        cells: row.map((cell) => plain(cell.text)),
        source: sourceAt(index + 2),
      }));
      add({ kind: 'table', header, rows }, sourceAt(0));
    } else if (token.type === 'code') {
      const language = token.lang?.split(' ')[0]?.toLowerCase() ?? '';
      add(
        { kind: 'code', language, text: token.text },
        sourceAt(token.codeBlockStyle ? 0 : 1),
      );
    }
    if (text.startsWith(token.raw, offset)) {
      offset += token.raw.length;
      line += token.raw.split('\n').length - 1;
    }
  }
  return blocks;
}
