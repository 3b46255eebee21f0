import { strToU8 } from 'fflate';
import {
  markdownCode,
  markdownTable,
  markdownText,
} from '../../../model/data/markdown';
import type { Bump } from '../../diff/change';
import type { ChangeRow } from './change-rows';
import type { ShownTokenValue } from './show-token-value';

/** Lockstep rewrites what lies between these lines. The rest of a body is people's. */
const START = '<!-- lockstep: start of the changes -->';
const END = '<!-- lockstep: end of the changes -->';
const OURS = new RegExp(`^${START}\\r?$[^]*?^${END}\\r?$`, 'm');
/** Bodies from before those lines were Lockstep's from this sentence on. */
const OURS_UNMARKED =
  /^Changes made in Figma, proposed with Lockstep\.\r?$[^]*/m;

/** Every host takes 65,536 characters or more. The rest is left for reasons. */
const TABLE_BYTES = 45_000;
const LONGEST_CELL = 200;
export const LONGEST_REASON = 2000;
export const LONGEST_TITLE = 200;

const HEADER = ['Token', 'Change', 'Mode or field', 'Before', 'After'];

const ACTION_WORDS: Record<ChangeRow['action'], string> = {
  added: 'Added',
  removed: '**Removed**',
  renamed: '**Renamed**',
  changed: 'Changed',
};

/** A word that a host would take for a mention, a reference, a formula or an emoji, escaped or not. */
const ACTIVE_WORD = /(\S*(?:[@#!%&$~:][\p{L}\p{N}"`_-]|GH-\d)\S*)/iu;

/** Users' text on one line, such that it notifies nobody and closes no issue. */
function inertText(text: string): string {
  return text
    .trim()
    .split(ACTIVE_WORD)
    .map((piece, index) =>
      index % 2 === 1 ? markdownCode(piece) : markdownText(piece),
    )
    .join('')
    .replace(/^(\d+)([.)])/, '$1\\$2');
}

function clipped(text: string): string {
  const characters = [...text];
  return characters.length > LONGEST_CELL
    ? `${characters.slice(0, LONGEST_CELL).join('')}…`
    : text;
}

/** Hosts draw a swatch beside a code span that holds only a colour, so its opacity stands outside. */
function valueCode(text: string): string {
  const [, hex, rest] =
    /^(#[\dA-F]{6})((?: [\d.]+%)?(?: \(P3\))?)$/.exec(text) ?? [];
  return hex ? `${markdownCode(hex)}${rest}` : markdownCode(clipped(text));
}

function valueCell(value: ShownTokenValue | undefined): string {
  if (!value) return '';
  return [value.text, value.resolved ?? []].flat().map(valueCode).join(' ');
}

function tableRows({ name, action, lines, followers }: ChangeRow): string[][] {
  const what =
    ACTION_WORDS[action] +
    (followers > 0 ? `, and ${followers} through aliases` : '');
  return (lines.length > 0 ? lines : [{ label: '' }]).map((line, index) => [
    index === 0 ? markdownCode(clipped(name)) : '',
    index === 0 ? what : '',
    inertText(clipped(line.label)),
    valueCell(line.before),
    valueCell(line.after),
  ]);
}

/** The part of a pull request's body that Lockstep writes. Breaking changes come first, so they are the last to be cut. */
export function changesText(
  rows: readonly ChangeRow[],
  bump: Bump,
  sentLine?: string,
): string {
  const shown: string[][][] = [];
  let room = TABLE_BYTES;
  for (const row of rows) {
    const cells = tableRows(row);
    for (const line of cells)
      room -= strToU8(`| ${line.join(' | ')} |\n`).length;
    if (room < 0) break;
    shown.push(cells);
  }
  const more = rows.length - shown.length;
  return [
    START,
    `Proposed from Figma with Lockstep. Version bump: **${bump}**`,
    shown.length > 0 && markdownTable(HEADER, shown.flat()),
    more > 0 && `And ${more} more, which the changed files show.`,
    sentLine,
    END,
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** As a quotation, in which a line such as `/merge` is no command. */
function quoted(reason: string): string {
  return reason
    .split(/[\r\n]+/)
    .map(inertText)
    .filter(Boolean)
    .map((line) => `> ${line}`)
    .join('\n>\n');
}

/** A pull request's body. Earlier reasons stay, and so does whatever a colleague has written around the table. */
export function pullBody(
  changes: string,
  reason: string,
  earlier = '',
): string {
  const ours = OURS.exec(earlier) ?? OURS_UNMARKED.exec(earlier);
  const above = earlier.slice(0, ours?.index).trimEnd();
  const below = ours
    ? earlier.slice(ours.index + ours[0].length).replace(/^[\r\n]+/, '')
    : '';
  const quotation = quoted(reason);
  const isRepeated = `\n${above}`.endsWith(`\n${quotation}`);
  return [above, isRepeated ? '' : quotation, changes, below]
    .filter(Boolean)
    .join('\n\n');
}
