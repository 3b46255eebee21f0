import type { Source } from '../../../model/tokens/token-set';
import { segmentsOf, type Conditions, type Property } from '../css/property';
import { readStylesheet, reportScoped } from '../css/stylesheet';
import { tidy } from '../../values/css-syntax';
import { typographyPartOf } from '../../values/typography';
import { placeIn, type Report } from '../../parse/report';
import { inMode, modeIn, type Block } from './blocks';
import { withoutNote } from './prose-values';

type Code = Extract<Block, { kind: 'code' }>;
type Table = Extract<Block, { kind: 'table' }>;

/** Lines may lack semicolons, hold several properties, or go on after a comma. */
const LOOSE_PROPERTY =
  /(?<![\w(-])(--[^\s:;(),]+):\s*((?:,[ \t]*\n|[^;\n])*?)(?=;|[ \t]--[\w-]+:|(?<!,)\n|$)/g;
const TYPE_STYLE = /^([\w.-]+):[ \t]*(\{[^{}]*\}|(?:\n[ \t]+\S.*)+)/gm;
const TYPE_PART = /([a-z-]+):[ \t]*(.+?)(?=[;\n}]|, *[a-z-]+:|$)/g;
const NOT_TOKENS = /anti-pattern|never|metadata/i;

export function isInAppendix({ headings }: Block): boolean {
  return headings.some((heading) => /^appendix/i.test(heading));
}

/** An appendix is complete and the quick reference a summary; either outweighs CSS's own order. */
function weightOf(block: Block): number {
  if (isInAppendix(block)) return 10;
  return /^quick reference/i.test(block.headings[0] ?? '') ? -10 : 0;
}

function propertyOf(
  name: string,
  text: string,
  conditions: Conditions,
  source: Source,
): Property {
  return { name, segments: segmentsOf(name), text, conditions, source };
}

function sourceIn({ text, source }: Code, offset: number): Source {
  const { line, column } = placeIn(source.file, text, offset);
  return { ...source, line: source.line + line - 1, column };
}

function typeStyles(block: Code, text: string): Property[] {
  return [...text.matchAll(TYPE_STYLE)].flatMap((match) => {
    const [, name = '', body = ''] = match;
    const parts = new Map<string, string>();
    for (const [, key = '', value = ''] of body.matchAll(TYPE_PART)) {
      const part = typographyPartOf(key) ?? typographyPartOf(`font-${key}`);
      if (part) parts.set(part, value.trim());
    }
    if (!parts.has('fontSize')) return [];
    const segments = ['typography', name.replace(/^--/, '')];
    const source = sourceIn(block, match.index);
    return {
      ...propertyOf(segments.join('.'), '', block.conditions, source),
      segments,
      parts,
    };
  });
}

function inCode(block: Code, report: Report): Property[] {
  if (!['', 'css', 'text', 'yaml'].includes(block.language)) return [];
  const text = block.text.replace(/\/\*[^]*?\*\//g, (comment) =>
    comment.replace(/./g, ' '),
  );
  const styles = typeStyles(block, text);
  const loose = [...text.matchAll(LOOSE_PROPERTY)].filter(
    ([, , value]) => !value?.startsWith('{'),
  );
  if (loose.length === 0 || !/[^:\s]\s*\{/.test(text)) {
    const properties = loose.map((match) =>
      propertyOf(
        match[1] ?? '',
        tidy(match[2] ?? ''),
        block.conditions,
        sourceIn(block, match.index),
      ),
    );
    return [...properties, ...styles];
  }
  const { file, line } = block.source;
  const sheet = readStylesheet(file, block.text, report, line);
  reportScoped(sheet, report);
  return sheet.properties.map((property) =>
    property.conditions.size > 0
      ? property
      : { ...property, conditions: block.conditions },
  );
}

function inTable({ header, rows, conditions }: Table): Property[] {
  const modeColumn = header.indexOf('mode');
  const valueColumn = header.findIndex((title) => /value|hex/.test(title));
  return rows.flatMap(({ cells, source }) => {
    const name = cells.find((cell) => /^--[\w-]+$/.test(cell));
    if (!name) return [];
    const rowMode = cells[modeColumn]
      ?.toLowerCase()
      .replace(/^([—–-]|all|both)$/, '');
    return header.flatMap((title, index) => {
      const mode = modeIn(title.replace(/ value$/, '')) ?? rowMode;
      const isValue = index === valueColumn || mode !== rowMode;
      const cell = cells[index] ?? '';
      if (!isValue || cell === name || /^[—–-]?$/.test(cell)) return [];
      const bare = withoutNote(cell);
      const text = /^--[\w-]+$/.test(bare) ? `var(${bare})` : bare;
      return propertyOf(name, text, mode ? inMode(mode) : conditions, source);
    });
  });
}

/** The custom properties and type styles in the code blocks and tables of a layout.md. */
export function readLayoutTokens(
  blocks: readonly Block[],
  report: Report,
): Property[] {
  return blocks.flatMap((block) => {
    if (
      block.kind === 'bullet' ||
      block.headings.some((heading) => NOT_TOKENS.test(heading))
    )
      return [];
    const found =
      block.kind === 'code' ? inCode(block, report) : inTable(block);
    return found.map((property) => ({
      ...property,
      weight: (property.weight ?? 0) + weightOf(block),
    }));
  });
}
