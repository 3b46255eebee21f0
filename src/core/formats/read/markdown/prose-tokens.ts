import type { Source } from '../../../model/tokens/token-set';
import { referenceTo, type Property } from '../css/property';
import type { Report } from '../../parse/report';
import { inMode, modeIn, type Block, type Row } from './blocks';
import {
  isOneValue,
  looksLikeValue,
  nameOf,
  SECTIONS,
  splitBullet,
  withoutNote,
  type Section,
} from './prose-values';

const ADVICE_HEADING =
  /^do(n['’]t|['’]s|s)?\b|visual reference|agent prompt|anti-pattern|responsive/i;
const FILLER_WORDS = /\b(colou?rs?|palette|aliases|tokens|scale)\b/gi;
const DOTTED_NAME = /^\{?([\p{L}_][\p{L}\w-]*(?:\.[\p{L}\w-]+)+)\}?$/u;

const TYPE_COLUMNS: [string, RegExp][] = [
  ['fontFamily', /^(font|(font.)?family)$/],
  ['fontSize', /^(font.)?size$/],
  ['fontWeight', /^(font.)?weight$/],
  ['lineHeight', /^(line.?height|leading)$/],
  ['letterSpacing', /^((letter.?)?spacing|tracking)$/],
  ['fontStyle', /^(slant|font.style)$/],
  ['fontVariantCaps', /^caps$/],
  ['textCase', /^((text.)?case|(text.)?transform)$/],
  ['textDecoration', /^(text.)?decoration$/],
];

interface Place {
  section: Section;
  groups: string[];
  block: Block;
}

/** The section that a block is in, and the groups that its headings give. */
function placeOf(block: Block): Place | undefined {
  const { headings } = block;
  if (headings.some((heading) => ADVICE_HEADING.test(heading)))
    return undefined;
  const matches = headings.map((text) =>
    SECTIONS.find(({ heading }) => heading.test(text)),
  );
  const found = matches.filter((match) => match !== undefined);
  const section = found[0]?.group === 'component' ? found[0] : found.at(-1);
  if (!section) return undefined;
  const below = headings
    .slice(matches.indexOf(section) + 1)
    .map((text) => nameOf(text.replace(FILLER_WORDS, '')))
    .filter((name) => name !== '');
  const hasGroups = section.group === 'color' || section.group === 'component';
  return {
    section,
    block,
    groups: [section.group, ...(hasGroups ? below : [])],
  };
}

/** Reads the lists and tables of a designtoken.md, or of a DESIGN.md with no front matter. */
export class ProseTokens {
  private readonly properties: Property[] = [];
  private readonly taken = new Set<string>();

  constructor(private readonly report: Report) {}

  read(blocks: readonly Block[]): Property[] {
    for (const place of blocks.flatMap((block) => placeOf(block) ?? [])) {
      const { block } = place;
      if (block.kind === 'bullet') this.bullet(block.text, place);
      if (block.kind !== 'table') continue;
      for (const row of block.rows) {
        if (place.section.group === 'typography')
          this.typeRow(block.header, row, place);
        else if (place.section.group !== 'component')
          this.valueRow(block.header, row, place);
      }
    }
    return this.properties.map((property) => this.linked(property));
  }

  private add(label: string, place: Place, own: Partial<Property>): void {
    // A dot between digits is a decimal point, as in `0.5`.
    const names = nameOf(label).split(/:|(?<!\d)\.|\.(?!\d)/);
    const segments = [...place.groups, ...names];
    const { conditions, source } = place.block;
    const property = {
      name: segments.join('.'),
      segments,
      text: '',
      conditions,
      source,
      ...own,
    };
    const key = JSON.stringify([property.name, [...property.conditions]]);
    if (this.taken.has(key)) {
      const message = `${property.name} is given twice, and the first is used. Rename one of them.`;
      this.report.warning('DUPLICATE_KEY', message, property.source);
      return;
    }
    this.taken.add(key);
    this.properties.push(property);
  }

  private unclear(label: string, text: string, source: Source): void {
    const message = `"${label}" is not read, because "${text}" is not one value. Give one value, with any remark in brackets after it.`;
    this.report.warning('UNCLEAR_PROSE', message, source);
  }

  private bullet(text: string, place: Place): void {
    const { label, value, isPair } = splitBullet(text) ?? {};
    if (!label || !value) return;
    const { section, block } = place;
    if (section.group === 'font') {
      const stack = value
        .replace(/fallbacks?:\s*/i, '')
        .replace(/, same .*$/i, '');
      this.add(label, place, { text: stack, type: section.type });
    } else if (isPair && /^[\p{L}-]+$/u.test(value)) {
      this.add(label, place, { text: value });
    } else if (section.group !== 'typography') {
      this.value(label, value, place, { source: block.source }, isPair);
    } else if (looksLikeValue(value)) {
      this.unclear(label, value, block.source);
    }
  }

  private value(
    label: string,
    text: string,
    place: Place,
    own: Partial<Property> & { source: Source },
    isMeant = false,
  ): void {
    const { type } = place.section;
    const fits =
      type === undefined || !/[\s,]/.test(text.replace(/\(.*\)/, ''));
    if (DOTTED_NAME.test(text) || (fits && isOneValue(text))) {
      this.add(label, place, { ...own, text, type });
    } else if (isMeant || looksLikeValue(text)) {
      this.unclear(label, text, own.source);
    }
  }

  private valueRow(
    header: string[],
    { cells, source }: Row,
    place: Place,
  ): void {
    const [label = '', ...others] = cells.map(withoutNote);
    const modes = header.slice(1).map(modeIn);
    if (!modes.some(Boolean)) {
      const text = others.find(looksLikeValue);
      if (text) this.value(label, text, place, { source });
    }
    for (const [index, mode] of modes.entries()) {
      if (!mode) continue;
      this.value(label, others[index] ?? '', place, {
        source,
        conditions: inMode(mode),
      });
    }
  }

  private typeRow(
    header: string[],
    { cells, source }: Row,
    place: Place,
  ): void {
    const [label = ''] = cells;
    const parts = new Map<string, string>();
    for (const [part, title] of TYPE_COLUMNS) {
      const text = withoutNote(
        cells[header.findIndex((heading) => title.test(heading))] ?? '',
      );
      if (/^[—–-]?$/.test(text)) continue;
      const isClear =
        part === 'fontFamily' || /^[a-z ]+$/i.test(text) || isOneValue(text);
      if (isClear) parts.set(part, text);
      else this.unclear(`${label}: ${part}`, text, source);
    }
    if (!parts.has('fontSize')) return;
    // A type scale with no font column is set in the first font stack.
    const font = this.properties.find(({ type }) => type === 'fontFamily');
    if (font && !parts.has('fontFamily'))
      parts.set('fontFamily', referenceTo(font.name));
    this.add(label, place, { parts, source });
  }

  /** A bare reference may leave out groups: `neutral.100` finds `color.neutral.100`. */
  private linked(property: Property): Property {
    const written = DOTTED_NAME.exec(property.text)?.[1];
    if (!written) return property;
    const wanted = written.toLowerCase();
    const names = [...new Set(this.properties.map(({ name }) => name))].filter(
      (name) => name !== property.name,
    );
    const exact = names.find((name) => name.toLowerCase() === wanted);
    const [only, other] = names.filter((name) =>
      name.toLowerCase().endsWith(`.${wanted}`),
    );
    const target = exact ?? (other ? undefined : only) ?? written;
    return { ...property, text: referenceTo(target) };
  }
}
