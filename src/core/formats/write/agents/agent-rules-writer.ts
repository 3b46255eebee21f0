import { groupBy } from '../../../model/data/group-by';
import type { TokenSet } from '../../../model/tokens/token-set';
import {
  markdownCode,
  markdownList,
  markdownSection,
  markdownText,
} from '../../../model/data/markdown';
import { writableTokens } from '../../output/writable-tokens';
import type { Writer } from '../../output/writer';
import type { Category } from './categories';
import { listedProperties } from './listed-properties';
import { tokensLeftOut } from './left-out';

const FILE = 'agent-rules.md';

const TITLES: Record<Category, string> = {
  color: 'Colours',
  typography: 'Text styles',
  font: 'Fonts',
  text: 'Text sizes and weights',
  spacing: 'Spacing and sizes',
  breakpoint: 'Breakpoints',
  radius: 'Radii',
  border: 'Borders',
  shadow: 'Shadows',
  depth: 'Stacking',
  motion: 'Motion',
  other: 'Other',
};

const RULES = [
  'Style with the CSS custom properties below, as `var(--name)`. Do not write a raw value where one of them fits.',
  'Use no token that is not listed. If none fits, say so instead of making one up.',
  '`--a-{b,c}` stands for `--a-b` and `--a-c`.',
];

/** Names that differ only in their last word, folded into one. */
function folded(names: readonly string[]): string[] {
  // An escaped name may hold the very braces and commas that fold it.
  const stemOf = (name: string): string =>
    /^--[^\\]+-(?=[^\\-]+$)/.exec(name)?.[0] ?? `${name} `;
  return Array.from(groupBy(names, stemOf), ([stem, members]) => {
    if (members.length === 1) return members.join();
    return `${stem}{${members.map((name) => name.slice(stem.length)).join()}}`;
  });
}

function modeRules({ collections }: TokenSet): string[] {
  const varied = collections
    .filter(({ modes }) => modes.length > 1)
    .map(({ name, modes }) => markdownText(`${name} (${modes.join(', ')})`));
  if (varied.length === 0) return [];
  return [
    `Tokens follow the modes of ${varied.join(' and ')} by themselves. Do not override them for a mode.`,
  ];
}

export const agentRulesWriter: Writer = {
  label: 'Agent rules',
  description:
    'A short block for AGENTS.md, CLAUDE.md or Cursor rules, listing the tokens that code may use.',
  forCode: true,
  write(given) {
    const { set, findings } = writableTokens(given, { holdsRaw: true });
    const named = listedProperties(set);
    const allowed = groupBy(
      named.properties.filter(({ token }) => !token.deprecated),
      ({ category }): string => category,
    );
    const lists = Object.entries(TITLES).flatMap(([category, title]) => {
      const names = (allowed.get(category) ?? []).map(({ name }) => name);
      const line = folded(names).map(markdownCode).join(' ');
      return markdownSection(`### ${title}`, [line]);
    });
    const blocks = [
      '## Design tokens',
      markdownList([...RULES, ...modeRules(set)]),
      ...lists,
    ];
    return {
      files: [{ path: FILE, text: `${blocks.join('\n\n')}\n` }],
      findings: [
        ...findings,
        ...named.findings,
        ...tokensLeftOut(set, named.properties, FILE),
      ],
    };
  },
};
