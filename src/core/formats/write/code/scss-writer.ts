import { graphOrder } from '../../../model/data/graph-order';
import { TokenResolver } from '../../../model/tokens/resolve-token';
import type { Token, TokenSet } from '../../../model/tokens/token-set';
import { aliasesIn, type TokenValue } from '../../../model/tokens/token-value';
import type { Writer } from '../../output/writer';
import { GENERATED } from './css-rules';
import { cssString } from './css-syntax';
import { cssValue, type Dialect } from './css-value';
import { hyphenated, identifiers } from './identifiers';
import { modeTree, type ModeTree } from './mode-tree';
import { shareText, signedText } from './opacities';
import { stylesheetTokens } from './stylesheet-tokens';
import { tokenComments } from './token-comments';
import { replaceReferences } from '../../../model/tokens/raw-text';

const USES = ['color', 'list', 'map', 'meta', 'string']
  .map((module) => `@use "sass:${module}";`)
  .join('\n');

const LOOKUP = `/// A token's value in some modes, given as (collection: mode).
@function token($path, $modes: ()) {
  @each $collection, $mode in $modes {
    @if not list.index(map.get($-modes, $collection) or (), $mode) {
      @error "There is no mode #{$mode} of #{$collection}. The modes are #{meta.inspect($-modes)}.";
    }
  }
  @if not map.has-key($-tokens, $path) {
    @error "There is no token #{$path}.";
  }
  $value: map.get($-tokens, $path);
  @while meta.type-of($value) == "map" {
    $collection: list.nth(map.keys($value), 1);
    $default: list.nth(map.get($-modes, $collection), 1);
    $value: map.get($value, $collection, map.get($modes, $collection) or $default);
  }
  @return $value;
}`;

/** Sass takes `_` for `-`, and hides a name that starts with either. */
function variableName(token: Token): string {
  const name = hyphenated(token).replace(/[^a-z\d\u00a0-\uffff]/gi, '-');
  return /^[\d-]/.test(name) ? `$token-${name}` : `$${name}`;
}

/** A raw value as text that Sass passes on, with its references interpolated. */
function unquoted(text: string, refer: (path: string) => string): string {
  const pieces = replaceReferences(text, (path) => `\0${path}\0`)
    .split('\0')
    .map((piece, index) =>
      index % 2 === 1 ? `#{${refer(piece)}}` : cssString(piece).slice(1, -1),
    );
  return `string.unquote("${pieces.join('')}")`;
}

type Spell = (token: Token, value: TokenValue | undefined) => string;

function speller(set: TokenSet, names: ReadonlyMap<string, string>): Spell {
  const resolver = new TokenResolver(set);
  const refer = (path: string): string => names.get(path) ?? 'null';
  const dialect: Dialect = {
    raw: (text) => unquoted(text, refer),
    // Sass would work out `1 + 1`, and drop a declaration of `null`.
    plain: (text) => `string.unquote(${cssString(text)})`,
    slash: (before, after) => `list.slash(${before}, ${after})`,
    composed(value, color, opacity) {
      const share = shareText(value.opacity, opacity, set);
      // Sass cannot change a colour that only a browser knows.
      return resolver.resolve(value.color, new Map())?.kind === 'raw'
        ? `string.unquote("color(from #{${color}} srgb r g b / #{${share}})")`
        : `color.change(${color}, $alpha: ${share})`;
    },
  };
  return (token, value) => {
    const text = value && cssValue(value, token.type, refer, dialect);
    return value && text ? signedText(token, value, text, set) : 'null';
  };
}

/** The default modes' values, each after the variables that it refers to. */
function variables(
  set: TokenSet,
  names: ReadonlyMap<string, string>,
  spell: Spell,
): string {
  const resolver = new TokenResolver(set);
  const valueOf = (token: Token): TokenValue | undefined =>
    resolver.definition(token, new Map())?.value;
  const { order } = graphOrder(set.tokens.values(), (token) => {
    const value = valueOf(token);
    const aliases = value ? aliasesIn(value) : [];
    return aliases.flatMap(({ path }) => set.tokens.get(path) ?? []);
  });
  return order
    .flatMap((token) => [
      ...tokenComments(token).map((line) => `/// ${line}`),
      `${names.get(token.path)}: ${spell(token, valueOf(token))} !default;`,
    ])
    .join('\n');
}

function treeText(tree: ModeTree): string {
  if (typeof tree === 'string') return tree.includes(',') ? `(${tree})` : tree;
  const branches = tree.branches.map(
    ([mode, branch]) => `${cssString(mode)}: ${treeText(branch)}`,
  );
  return `(${cssString(tree.collection)}: (${branches.join(', ')}))`;
}

function sassMap(name: string, entries: [string, string][]): string {
  const lines = entries.map(([key, text]) => `  ${cssString(key)}: ${text},\n`);
  return `${name}: (\n${lines.join('')});`;
}

export const scssWriter: Writer = {
  label: 'Sass',
  description:
    'Variables that keep their references, and a function that gives a token in any mode.',
  forCode: true,
  write(tokens) {
    const { set, findings } = stylesheetTokens(tokens);
    const named = identifiers(set.tokens.values(), variableName);
    const spell = speller(set, named.names);
    const modes = set.collections.map((collection): [string, string] => [
      collection.name,
      `(${collection.modes.map(cssString).join(', ')},)`,
    ]);
    const values = [...set.tokens].flatMap(
      ([path, token]): [string, string][] => {
        const tree = modeTree(
          token,
          set,
          (value) => spell(token, value),
          findings,
        );
        if (tree === undefined) return [];
        const variable = named.names.get(path) ?? 'null';
        return [[path, typeof tree === 'string' ? variable : treeText(tree)]];
      },
    );
    const sections = [
      `// ${GENERATED}`,
      USES,
      variables(set, named.names, spell),
      sassMap('$-modes', modes),
      sassMap('$-tokens', values),
      LOOKUP,
    ];
    return {
      files: [{ path: '_tokens.scss', text: `${sections.join('\n\n')}\n` }],
      findings: [...findings, ...named.findings],
    };
  },
};
