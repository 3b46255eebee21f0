import { groupBy } from '../../../model/data/group-by';
import type { Token, TokenSet } from '../../../model/tokens/token-set';
import { aliasesIn } from '../../../model/tokens/token-value';
import { markdownSection, markdownText } from '../../../model/data/markdown';
import { isComponentToken, type Category } from './categories';
import { codeBlock } from './code-block';
import type { ListedProperty } from './listed-properties';
import { familiarCss, STYLE_PARTS, TokenTexts } from './token-texts';

/** The section that each kind of token is listed in. */
export const SECTION_TITLES: Record<Category, string | undefined> = {
  color: 'Colour System',
  typography: 'Typography System',
  // The format allows no font size or weight outside a text style.
  font: undefined,
  text: undefined,
  spacing: 'Spacing & Layout',
  breakpoint: 'Spacing & Layout',
  radius: 'Spacing & Layout',
  border: 'Spacing & Layout',
  shadow: 'Elevation & Depth',
  depth: 'Elevation & Depth',
  motion: 'Motion',
  other: undefined,
};

const TIERS = [
  'Tier 1: Primitives',
  'Tier 2: Semantic aliases',
  'Tier 3: Component tokens',
];
const QUICK_COLORS = 12;
const QUICK_OTHERS = 6;

/** The sections of a layout.md that tokens can fill. */
export class LayoutSections {
  private readonly names: Map<string, string>;
  private readonly defaults: TokenTexts;
  private readonly modes: [string, TokenTexts][];

  constructor(
    set: TokenSet,
    private readonly properties: readonly ListedProperty[],
  ) {
    this.names = new Map(
      properties.map((property) => [property.token.path, property.name]),
    );
    this.defaults = new TokenTexts(set);
    this.modes = set.collections.flatMap(({ name, modes }) =>
      modes
        .slice(1)
        .map((mode): [string, TokenTexts] => [
          markdownText(`${name}: ${mode}`),
          new TokenTexts(set, new Map([[name, mode]])),
        ]),
    );
  }

  blocks(): string[] {
    const tiers = groupBy(this.of('color'), ({ token }) => this.tier(token));
    const under = (title: string, category: Category): string[] =>
      markdownSection(`### ${title}`, this.inModes(this.of(category)));
    return [
      ...markdownSection('## Quick Reference', this.quickReference(tiers)),
      ...markdownSection(
        '## Colour System',
        TIERS.flatMap((title, tier) =>
          markdownSection(`### ${title}`, this.inModes(tiers.get(tier) ?? [])),
        ),
      ),
      ...markdownSection('## Typography System', [
        codeBlock('', this.textStyles()),
      ]),
      ...markdownSection('## Spacing & Layout', [
        ...under('Spacing', 'spacing'),
        ...under('Breakpoints', 'breakpoint'),
        ...under('Radius', 'radius'),
        ...under('Borders', 'border'),
      ]),
      ...markdownSection('## Elevation & Depth', [
        ...under('Shadows', 'shadow'),
        ...under('Z-index', 'depth'),
      ]),
      ...markdownSection('## Motion', this.inModes(this.of('motion'))),
    ];
  }

  private of(category: Category): ListedProperty[] {
    return this.properties.filter((property) => property.category === category);
  }

  /** A colour that refers to none and is the same in every mode is a primitive. */
  private tier(token: Token): number {
    if (isComponentToken(token)) return 2;
    const own = this.defaults.own(token);
    const refers = own !== undefined && aliasesIn(own).length > 0;
    const isNamed = /^(semantic|alias)/i.test(token.path);
    return refers || isNamed || token.values.size > 1 ? 1 : 0;
  }

  private quickReference(tiers: Map<number, ListedProperty[]>): string[] {
    const first = (all: readonly ListedProperty[], count: number): string => {
      const lines = all
        .filter(({ token }) => !token.deprecated)
        .slice(0, count)
        .map(({ name, value }) => `${name}: ${value};`);
      return codeBlock('css', lines.join('\n'));
    };
    const colors = tiers.get(1) ?? this.of('color');
    return [
      ...markdownSection('### Colour tokens', [first(colors, QUICK_COLORS)]),
      ...markdownSection('### Typography', [
        first(this.of('typography'), QUICK_OTHERS),
      ]),
      ...markdownSection('### Spacing', [
        first(this.of('spacing'), QUICK_OTHERS),
      ]),
    ];
  }

  private declaration(property: ListedProperty, texts: TokenTexts): string {
    const { token, name, value } = property;
    const own = texts.own(token);
    const refer = (path: string): string => `var(${this.names.get(path)})`;
    const canRefer =
      own && aliasesIn(own).every(({ path }) => this.names.has(path));
    const resolved = texts.value(token);
    const shown = canRefer
      ? texts.ownText(token, refer)
      : resolved && familiarCss(resolved, token.type);
    const text = shown ?? value;
    return `${name}: ${text};${token.deprecated ? ' /* deprecated */' : ''}`;
  }

  /** The default modes' declarations, and then what each other mode changes. */
  private inModes(properties: readonly ListedProperty[]): string[] {
    const linesIn = (texts: TokenTexts): string[] =>
      properties.map((property) => this.declaration(property, texts));
    const usual = linesIn(this.defaults);
    const changes = this.modes.flatMap(([title, texts]) => {
      const lines = linesIn(texts).filter(
        (line, index) => line !== usual[index],
      );
      return markdownSection(`**${title}**`, [
        codeBlock('css', lines.join('\n')),
      ]);
    });
    return [codeBlock('css', usual.join('\n')), ...changes];
  }

  private textStyles(): string {
    const styles = this.of('typography').map(({ token, name }) => {
      const parts = Array.from(
        this.defaults.style(token),
        ([part, text]) => `  ${STYLE_PARTS.get(part)}: ${text}`,
      );
      return [`${name.slice(2)}:`, ...parts].join('\n');
    });
    return styles.join('\n\n');
  }
}
