import { splitFace } from '../../model/tokens/face-name';
import {
  isTextDetail,
  TEXT_DETAILS,
  type TextDetail,
} from '../../model/tokens/text-details';
import type {
  CompositeValue,
  TokenValue,
} from '../../model/tokens/token-value';
import { scalarAt, type ObjectNode, type TreeNode } from '../parse/tree';
import { SHAPES } from './composite-parts';
import { parseFontWeight } from './fonts';
import { attempt, type ValueContext } from './value-context';
import { doubtBareSpacing } from './text-measures';

/** The parts that DTCG has. */
export type TypographyPart = keyof typeof SHAPES.typography.parts;

/** Reads a part as the format does, references included. Undefined leaves it out. */
export type ReadTypographyPart = (
  part: TypographyPart,
  node: TreeNode,
) => TokenValue | undefined;

const squeezed = (text: string): string =>
  text.toLowerCase().replace(/[\s_-]/g, '');

const PARTS = new Map<string, TypographyPart | TextDetail>([
  ...Object.keys({ ...SHAPES.typography.parts, ...TEXT_DETAILS }).map(
    (part) => [squeezed(part), part as TypographyPart | TextDetail] as const,
  ),
  ['lineheightmultiplier', 'lineHeight'],
  ['texttransform', 'textCase'],
  ['fontvariant', 'textCase'],
  ['fontvariantcaps', 'textCase'],
  ['textdecorationline', 'textDecoration'],
]);

/** Figma's and Tokens Studio's words, where they are not those of CSS. */
const SYNONYMS = new Map([
  ['upper', 'uppercase'],
  ['lower', 'lowercase'],
  ['title', 'capitalize'],
  ['titlecase', 'capitalize'],
  ['smallcapsforced', 'allsmallcaps'],
  ['strikethrough', 'linethrough'],
]);

const PLAIN = /^(|none|normal|original)$/;

/** The part that a key names, in any format's spelling. */
export function typographyPartOf(
  key: string,
): TypographyPart | TextDetail | undefined {
  return PARTS.get(squeezed(key));
}

/** Whether an object holds the CSS properties of one text style, and no more. */
export function isTextStyle(node: TreeNode): node is ObjectNode {
  if (node.kind !== 'object') return false;
  const names = [...node.members.keys()].map((key) =>
    key.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase(),
  );
  return (
    names.some((name) => /^font[\W_]+(size|family)$/.test(name)) &&
    names.every((name) => /^(font|text|line|letter)[\W_]/.test(name)) &&
    [...node.members.values()].every(({ kind }) => kind !== 'object')
  );
}

/**
 * A typography's parts. A line height that is left to the font, and a slant,
 * case or decoration that is plain, are absent. The caller reports the keys
 * that `typographyPartOf` does not know, as its format demands.
 */
export function parseTypography(
  node: ObjectNode,
  context: ValueContext,
  read: ReadTypographyPart,
): CompositeValue {
  const members = new Map<TypographyPart, TreeNode>();
  const details: [TextDetail, TreeNode][] = [];
  for (const [key, member] of node.members) {
    const part = typographyPartOf(key);
    if (part && isTextDetail(part)) details.push([part, member]);
    else if (part) members.set(part, member);
  }

  const parts: CompositeValue['parts'] = {};
  for (const part of Object.keys(SHAPES.typography.parts) as TypographyPart[]) {
    const member = members.get(part);
    if (!member) continue;
    const text = context.textBehind(member)?.trim() ?? '';
    if (part === 'lineHeight' && /^(auto|normal)$/i.test(text)) continue;
    let given = member;
    if (part === 'letterSpacing' && /^normal$/i.test(text))
      given = scalarAt(member, '0px');
    const face = part === 'fontWeight' ? splitFace(text) : undefined;
    if (face?.slant) {
      given = scalarAt(member, face.weight);
      details.unshift(['fontStyle', scalarAt(member, face.slant)]);
    }
    const value = read(part, given);
    if (value) parts[part] = value;
    if (value && part === 'letterSpacing')
      doubtBareSpacing(value, given, context);
  }
  for (const [detail, member] of details)
    addDetail(parts, detail, member, context);
  return { kind: 'composite', parts };
}

/** Figma can bind none of these, so a reference gives way to its keyword. */
function addDetail(
  parts: CompositeValue['parts'],
  detail: TextDetail,
  node: TreeNode,
  context: ValueContext,
): void {
  const text = context.textBehind(node);
  let word = text === undefined ? undefined : squeezed(text);
  if (word !== undefined && PLAIN.test(word)) return;
  if (detail === 'fontStyle' && text !== undefined) {
    // Exports from Figma give the face's whole name here.
    const face = splitFace(text);
    const weight = attempt(() => parseFontWeight(scalarAt(node, face.weight)));
    if (weight && squeezed(text) !== face.slant) parts.fontWeight ??= weight;
    if (weight && !face.slant) return;
    word = face.slant;
  }
  const keywords: readonly string[] = TEXT_DETAILS[detail];
  const wanted = SYNONYMS.get(word ?? '') ?? word;
  const value = keywords.find((keyword) => squeezed(keyword) === wanted);
  if (value) {
    parts[detail] = { kind: 'string', value };
    return;
  }
  const what = text === undefined ? 'This value' : `"${text}"`;
  const message = `${what} is no ${detail} that a text style can hold, so it is not used. Write one of ${keywords.join(', ')}, or refer to a token that holds one.`;
  context.warn('VALUE_NOT_KEPT', message, node);
}
