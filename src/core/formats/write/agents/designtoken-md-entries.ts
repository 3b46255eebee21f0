import { modeIn } from '../../read/markdown/blocks';
import { isOneValue, nameOf, SECTIONS } from '../../read/markdown/prose-values';
import type { Token } from '../../../model/tokens/token-set';
import { categoryOf, isComponentToken } from './categories';
import { keyParts, SECTION_NAMES } from './token-keys';
import type { TokenTexts } from './token-texts';

const SECTION_IDS = [
  'color',
  'font',
  'typography',
  'spacing',
  'radius',
  'shadow',
  'component',
] as const;

export type SectionId = (typeof SECTION_IDS)[number];

export interface ListedToken {
  token: Token;
  section: SectionId;
  /** The heading that it stands under; empty for none. */
  group: string;
  label: string;
  /** Its dotted name, as a reference spells it. */
  id: string;
}

const TELLING_WORDS =
  /^do(s)?\b|\b(aliases|tokens|scale)\b|responsive|anti-pattern/;

/** Headings steer whoever reads the file, so a group called "shadow" or "dark" cannot be one. */
function canBeHeading(name: string): boolean {
  return (
    /^[a-z][a-z\d-]*$/.test(name) &&
    !TELLING_WORDS.test(name) &&
    !modeIn(name) &&
    !SECTIONS.some(({ heading }) => heading.test(name))
  );
}

function canBeWritten(
  token: Token,
  section: SectionId,
  texts: TokenTexts,
): boolean {
  if (section === 'typography') return texts.style(token).has('fontSize');
  const text = texts.text(token);
  if (!text) return false;
  return section === 'font' || isOneValue(text) || /^[\p{L}-]+$/u.test(text);
}

/** Where a token goes in a designtoken.md, if anywhere. */
export function entryOf(
  token: Token,
  texts: TokenTexts,
): ListedToken | undefined {
  const category =
    isComponentToken(token) && token.type !== 'typography'
      ? 'component'
      : categoryOf(token);
  const section = SECTION_IDS.find((id) => id === category);
  if (!section || !canBeWritten(token, section, texts)) return undefined;

  const parts = keyParts(token, SECTION_NAMES[section]).map(nameOf);
  const [first = '', ...rest] = parts;
  const hasGroups = section === 'color' || section === 'component';
  const isGrouped = hasGroups && rest.length > 0 && canBeHeading(first);
  // A dot between digits would be a decimal point.
  const dotted = (isGrouped ? rest : parts)
    .join('.')
    .replace(/(?<=\d)\.(?=\d)/g, '-');
  const group = isGrouped ? first : '';
  return {
    token,
    section,
    group,
    label: section === 'component' ? dotted.replaceAll('.', ':') : dotted,
    id: [section, group, dotted].filter(Boolean).join('.'),
  };
}
