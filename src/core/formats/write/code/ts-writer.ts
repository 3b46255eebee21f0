import { scaled } from '../../../model/data/decimals';
import type { Finding } from '../../../model/findings/finding';
import { tokenFinding } from '../../../model/tokens/token-finding';
import type { Token, TokenType } from '../../../model/tokens/token-set';
import type { TokenValue } from '../../../model/tokens/token-value';
import { writableTokens } from '../../output/writable-tokens';
import type { Writer } from '../../output/writer';
import { GENERATED } from './css-rules';
import { declaredTextParts } from './css-text-parts';
import { cssValue } from './css-value';
import { jsInlineObject, jsObject, jsString, type JsEntry } from './js-syntax';
import { defaultOf, modeTree, type ModeTree } from './mode-tree';
import { withStyleParts } from './style-parts';
import { tokenComments } from './token-comments';

const TYPES = `export type TokenPath = keyof typeof tokens;

/** A collection that is left out is in its default mode. */
export type Modes = {
  readonly [C in keyof typeof modes]?: (typeof modes)[C][number];
};

type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : { readonly [K in keyof T]: string | number };

export type TokenValue<P extends TokenPath> = Widened<(typeof tokens)[P]>;`;

const LOOKUP = `/** A token's value in some modes. */
export function token<P extends TokenPath>(
  path: P,
  chosen: Modes = {},
): TokenValue<P> {
  const own = (object: object, key: string): unknown =>
    Object.getOwnPropertyDescriptor(object, key)?.value;
  let value = own(byMode, path) ?? own(tokens, path);
  while (Array.isArray(value)) {
    const [collection, values] = value as [string, object];
    const mode = own(chosen, collection) ?? (own(modes, collection) as string[])[0];
    value = own(values, mode as string);
  }
  return value as TokenValue<P>;
}`;

/** A resolved value as code. A typography is an object that a `style` prop accepts. */
function literal(value: TokenValue, type: TokenType): string | undefined {
  if (value.kind === 'string') return jsString(value.value);
  if (value.kind === 'raw') return jsString(value.text);
  if (value.kind === 'composite' && type === 'typography') {
    const parts = Object.entries(declaredTextParts(value.parts)).map(
      ([key, part]): JsEntry => [key, literal(part, 'unknown') ?? ''],
    );
    return parts.every(([, code]) => code) ? jsInlineObject(parts) : undefined;
  }
  const text = cssValue(value, type, (path) => path);
  const isBare = value.kind === 'boolean' || Number.isFinite(Number(text));
  return text === undefined || isBare ? text : jsString(text);
}

/** In code an opacity is a number from 0 to 1, however its file wrote it. */
function asFraction(value: TokenValue, { opacity }: Token): TokenValue {
  return opacity && value.kind === 'dimension' && value.unit === '%'
    ? { kind: 'number', value: scaled(value.value, 0.01) }
    : value;
}

function treeCode(tree: ModeTree): string {
  if (typeof tree === 'string') return tree;
  const branches = tree.branches.map(([mode, branch]): JsEntry => [
    mode,
    treeCode(branch),
  ]);
  return `[${jsString(tree.collection)}, ${jsInlineObject(branches)}]`;
}

function isComplete(tree: ModeTree): boolean {
  return typeof tree === 'string'
    ? tree !== ''
    : tree.branches.every(([, branch]) => isComplete(branch));
}

function docComment(token: Token): string | undefined {
  const lines = tokenComments(token);
  if (lines.length < 2) return lines[0] && `/** ${lines[0]} */`;
  return ['/**', ...lines.map((line) => ` * ${line}`), ' */'].join('\n');
}

function notWritten(token: Token): Finding {
  const message = `${token.path} is not written, because a mode gives it no value that code can hold.`;
  return tokenFinding(token, 'NOT_WRITTEN', 'warning', message);
}

export const tsWriter: Writer = {
  label: 'TypeScript',
  description:
    'Typed constants, a union of token paths, and a function that gives a token in any mode.',
  forCode: true,
  write(tokens) {
    const { set: writable, findings } = writableTokens(tokens, {
      holdsRaw: true,
    });
    const set = withStyleParts(writable, ['gradient']);
    const defaults: JsEntry[] = [];
    const choices: JsEntry[] = [];
    for (const [path, token] of set.tokens) {
      const spell = (value: TokenValue | undefined): string =>
        (value && literal(asFraction(value, token), token.type)) ?? '';
      const tree = modeTree(token, set, spell, findings);
      if (tree === undefined) continue;
      if (!isComplete(tree)) {
        findings.push(notWritten(token));
        continue;
      }
      defaults.push([path, defaultOf(tree), docComment(token)]);
      if (typeof tree !== 'string') choices.push([path, treeCode(tree)]);
    }
    const modes = set.collections
      .filter((collection) => collection.modes.length > 1)
      .map((collection): JsEntry => [
        collection.name,
        `[${collection.modes.map(jsString).join(', ')}]`,
      ]);
    const sections = [
      `// ${GENERATED}`,
      `/** Each token in the default modes. */\nexport const tokens = ${jsObject(defaults)} as const;`,
      `/** Each collection's modes, the default first. */\nexport const modes = ${jsObject(modes)} as const;`,
      TYPES,
      `/** For a token that varies: a collection, and what each of its modes gives. */\nconst byMode: object = ${jsObject(choices)};`,
      LOOKUP,
    ];
    const text = `${sections.join('\n\n')}\n`;
    return { files: [{ path: 'tokens.ts', text }], findings };
  },
};
