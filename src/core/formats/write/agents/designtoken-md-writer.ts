import { groupBy } from '../../../model/data/group-by';
import { modeIn } from '../../read/markdown/blocks';
import type { Modes } from '../../../model/tokens/resolve-token';
import type { Token, TokenSet } from '../../../model/tokens/token-set';
import {
  markdownCode,
  markdownList,
  markdownSection,
  markdownTable,
  markdownText,
} from '../../../model/data/markdown';
import { writableTokens } from '../../output/writable-tokens';
import type { Writer } from '../../output/writer';
import {
  entryOf,
  type ListedToken,
  type SectionId,
} from './designtoken-md-entries';
import { modesLeftOut, tokensLeftOut } from './left-out';
import { withoutCollisions } from './token-keys';
import { tokenNote } from './token-note';
import { TokenTexts } from './token-texts';

const FILE = 'designtoken.md';
const REFERABLE = /^[\p{L}\w.-]+$/u;

const COLUMNS = new Map([
  ['Size', 'fontSize'],
  ['Weight', 'fontWeight'],
  ['Line-Height', 'lineHeight'],
  ['Spacing', 'letterSpacing'],
  ['Font', 'fontFamily'],
]);

/** Written only where some style has one. */
const KEYWORD_COLUMNS = new Map([
  ['Slant', 'fontStyle'],
  ['Caps', 'fontVariantCaps'],
  ['Case', 'textTransform'],
  ['Decoration', 'textDecoration'],
]);

/** Backslashes would become part of a name or value, so a code span guards it. */
function verbatim(text: string): string {
  const inner = text.replace(/^[#-]/, '');
  return markdownText(inner) === inner ? text : markdownCode(text);
}

/** Light and Dark, by heading, if a collection has both. They are the only modes that are written. */
function themesOf({ collections }: TokenSet): Map<string, Modes> {
  for (const { name, modes } of collections) {
    const [light, dark] = ['light', 'dark'].map((wanted) =>
      modes.find((mode) => modeIn(mode) === wanted),
    );
    if (!light || !dark || ![light, dark].includes(modes[0] ?? '')) continue;
    return new Map([
      ['Light', new Map([[name, light]])],
      ['Dark', new Map([[name, dark]])],
    ]);
  }
  return new Map();
}

class Sections {
  private readonly ids: Map<Token, string>;
  private readonly themes: [string, TokenTexts][];

  constructor(
    set: TokenSet,
    private readonly entries: readonly ListedToken[],
    private readonly defaults: TokenTexts,
  ) {
    const referable = entries.filter(
      ({ id, section }) => REFERABLE.test(id) && section !== 'typography',
    );
    this.ids = new Map(referable.map(({ token, id }) => [token, id]));
    this.themes = Array.from(themesOf(set), ([title, modes]) => [
      title,
      new TokenTexts(set, modes),
    ]);
  }

  /** What is the same in every theme, and then each theme's own. */
  section(heading: string, id: SectionId): string[] {
    const level = `${heading.split(' ')[0]}#`;
    const byVariance = groupBy(
      this.entries.filter(({ section }) => section === id),
      (entry) => this.varies((texts) => this.value(entry, texts)),
    );
    const themed = this.themes.flatMap(([title, texts]) =>
      markdownSection(
        `${level} ${title}`,
        this.blocks(byVariance.get(true) ?? [], texts, `${level}#`),
      ),
    );
    const shared = byVariance.get(false) ?? [];
    return markdownSection(heading, [
      ...this.blocks(shared, this.defaults, level),
      ...themed,
    ]);
  }

  private varies(textIn: (texts: TokenTexts) => string | undefined): boolean {
    return new Set(this.themes.map(([, texts]) => textIn(texts))).size > 1;
  }

  private value({ token, section }: ListedToken, texts: TokenTexts): string {
    if (section === 'typography') return [...texts.style(token)].join();
    const id = texts
      .targets(token)
      .map((target) => this.ids.get(target))
      .find(Boolean);
    return id ?? texts.text(token) ?? '';
  }

  private blocks(
    entries: readonly ListedToken[],
    texts: TokenTexts,
    level: string,
  ): string[] {
    if (entries[0]?.section === 'typography')
      return [typeTable(entries, texts)];
    const groups = groupBy(entries, ({ group }) => group);
    const list = (members: readonly ListedToken[] = []): string =>
      markdownList(members.map((entry) => this.bullet(entry, texts)));
    const headed = [...groups].filter(([group]) => group !== '');
    return [
      list(groups.get('')),
      ...headed.flatMap(([group, members]) => [
        `${level} ${group.charAt(0).toUpperCase()}${group.slice(1)}`,
        list(members),
      ]),
    ];
  }

  private bullet(entry: ListedToken, texts: TokenTexts): string {
    const { token, label, section } = entry;
    const value = this.value(entry, texts);
    const literal = texts.text(token) ?? '';
    // A reference is followed by what it comes to, if that holds wherever it is listed.
    const isShared = texts === this.defaults;
    const isUnsure = isShared && this.varies((other) => other.text(token));
    const remarks = [
      value === literal || isUnsure ? '' : verbatim(literal),
      markdownText(tokenNote(token)),
    ].filter(Boolean);
    const remark = remarks.length > 0 ? ` (${remarks.join('; ')})` : '';
    const name =
      section === 'component'
        ? `${verbatim(label)}=`
        : `**${verbatim(label)}:** `;
    return name + verbatim(value) + remark;
  }
}

function typeTable(entries: readonly ListedToken[], texts: TokenTexts): string {
  const hasUse = entries.some(({ token }) => tokenNote(token));
  const used = [...KEYWORD_COLUMNS].filter(([, part]) =>
    entries.some(({ token }) => texts.style(token).has(part)),
  );
  const columns = new Map([...COLUMNS, ...used]);
  const rows = entries.map(({ token, label }) => {
    const style = texts.style(token);
    const parts = Array.from(
      columns.values(),
      (part) => style.get(part) ?? '—',
    );
    const use = hasUse ? [markdownText(tokenNote(token))] : [];
    return [...[label, ...parts].map((cell) => verbatim(String(cell))), ...use];
  });
  const header = ['Name', ...columns.keys(), ...(hasUse ? ['Use'] : [])];
  return markdownTable(header, rows);
}

export const designtokenMdWriter: Writer = {
  label: 'designtoken.md',
  description:
    'Lists and tables of colours, type, spacing, radii, shadows and components, for coding agents.',
  forCode: true,
  write(given) {
    const { set, findings } = writableTokens(given);
    const texts = new TokenTexts(set);
    const placed = [...set.tokens.values()].flatMap(
      (token) => entryOf(token, texts) ?? [],
    );
    const unique = withoutCollisions(placed, FILE);
    const sections = new Sections(set, unique.entries, texts);
    const blocks = [
      '# Design Tokens',
      ...sections.section('## Color Palette', 'color'),
      ...markdownSection('## Typography', [
        ...sections.section('### Font Stack', 'font'),
        ...sections.section('### Type Scale', 'typography'),
      ]),
      ...sections.section('## Spacing Scale', 'spacing'),
      ...sections.section('## Border Radius', 'radius'),
      ...sections.section('## Elevation / Shadows', 'shadow'),
      ...sections.section('## Component Tokens', 'component'),
    ];
    return {
      files: [{ path: FILE, text: `${blocks.join('\n\n')}\n` }],
      findings: [
        ...findings,
        ...unique.findings,
        ...tokensLeftOut(set, placed, FILE),
        ...modesLeftOut(set, unique.entries, FILE, [...themesOf(set).values()]),
      ],
    };
  },
};
