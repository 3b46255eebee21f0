import fc from 'fast-check';
import { resolver } from '../../../token-files';

/** A literal, or an alias to the token with that uid. */
type Value = number | { to: number };

/** `uid` stays with a token through renames. Aliases go to a lower `rank`. */
export interface ModelToken {
  uid: number;
  rank: number;
  path: string;
  base: Value;
  dark?: Value;
  large?: Value;
  description?: string;
}

export interface Model {
  tokens: ModelToken[];
  extraMode: boolean;
}

const pick = fc.nat(1000);
const literal = fc.integer({ min: -400, max: 400 }).map((n) => n / 10);
const seed = fc.record({
  literal,
  alias: fc.option(pick, { freq: 2, nil: undefined }),
});
const maybe = <T>(arbitrary: fc.Arbitrary<T>) =>
  fc.option(arbitrary, { freq: 2, nil: undefined });

const tokenSeed = fc.record({
  group: fc.constantFrom('', 'a.', 'a.b.', 'ü ñ.'),
  base: seed,
  dark: maybe(seed),
  large: maybe(maybe(seed)),
  description: maybe(fc.constantFrom('Plain', ' <b> & "c" ')),
});

const edit = fc.oneof(
  fc.record({ kind: fc.constant('add'), seed: tokenSeed }),
  fc.record({
    kind: fc.constantFrom('base', 'dark', 'large'),
    at: pick,
    value: maybe(seed),
  }),
  fc.record({
    kind: fc.constantFrom('rename', 'remove', 'describe', 'invert', 'mode'),
    at: pick,
  }),
);

function valueOf(given, rank: number, tokens: ModelToken[]): Value | undefined {
  if (!given) return undefined;
  const lower = tokens.filter((token) => token.rank < rank);
  if (given.alias === undefined || lower.length === 0) return given.literal;
  return { to: lower[given.alias % lower.length].uid };
}

function add(tokens: ModelToken[], given, uid: number) {
  const [base, dark, large] = [given.base, given.dark, given.large].map(
    (each) => valueOf(each, uid, tokens),
  );
  const path = `${given.group}t${uid}`;
  tokens.push({
    uid,
    rank: uid,
    path,
    base,
    dark,
    large,
    description: given.description,
  });
}

const FIELDS = ['base', 'dark', 'large'] as const;

function applyEdit(model: Model, change, serial: number) {
  const { tokens } = model;
  if (change.kind === 'add') return add(tokens, change.seed, serial);
  const token = tokens[change.at % tokens.length];
  const aliases = (from: ModelToken, field) => from[field]?.to === token.uid;
  switch (change.kind) {
    case 'rename':
      token.path = token.path.replace(/[tr]\d+$/, `r${serial}`);
      return;
    case 'describe':
      token.description = `Note ${serial}`;
      return;
    case 'mode':
      model.extraMode = !model.extraMode;
      return;
    case 'remove':
      if (tokens.length === 1) return;
      tokens.splice(tokens.indexOf(token), 1);
      for (const other of tokens) {
        for (const field of FIELDS)
          if (aliases(other, field)) other[field] = serial;
      }
      return;
    case 'invert': {
      // The token becomes the lowest, and its target aliases it instead.
      const target = tokens.find(({ uid }) => uid === token.base?.to);
      Object.assign(token, {
        rank: -serial,
        base: serial,
        dark: undefined,
        large: undefined,
      });
      if (target) target.base = { to: token.uid };
      return;
    }
    default:
      token[change.kind] =
        valueOf(change.value, token.rank, tokens) ??
        (change.kind === 'base' ? 0 : undefined);
  }
}

/** A token set, followed by what some rounds of edits make of it. */
export const histories: fc.Arbitrary<Model[]> = fc
  .tuple(
    fc.array(tokenSeed, { minLength: 2, maxLength: 8 }),
    fc.array(fc.array(edit, { minLength: 1, maxLength: 4 }), {
      minLength: 1,
      maxLength: 3,
    }),
  )
  .map(([seeds, rounds]) => {
    let serial = 1;
    const first: Model = { tokens: [], extraMode: false };
    for (const each of seeds) add(first.tokens, each, serial++);
    const models = [first];
    for (const edits of rounds) {
      const next = structuredClone(models.at(-1));
      for (const change of edits) applyEdit(next, change, serial++);
      models.push(next);
    }
    return models;
  });

/** With `ids`, each token carries an id that stays with it through renames. */
export function filesOf({ tokens, extraMode }: Model, ids = false) {
  const layer = (field) =>
    Object.fromEntries(
      tokens
        .filter((token) => token[field] !== undefined)
        .map((token) => {
          const value = token[field];
          const target = tokens.find(({ uid }) => uid === value.to);
          return [
            token.path,
            {
              $type: 'number',
              $value: target ? `{${target.path}}` : value,
              $description: token.description,
              $extensions: ids
                ? { 'com.figma.variableId': `id-${token.uid}` }
                : undefined,
            },
          ];
        }),
    );
  return resolver(layer('base'), {
    theme: { light: {}, dark: layer('dark'), ...(extraMode && { dim: {} }) },
    size: { normal: {}, large: layer('large') },
  });
}

export const COMBINATIONS = ['light', 'dark'].flatMap((theme) =>
  ['normal', 'large'].map((size) => ({ theme, size })),
);

/** What the resolver specification gives. */
export function expectedValue(model: Model, uid: number, modes): number {
  const token = model.tokens.find((each) => each.uid === uid);
  const value =
    (modes.size === 'large' ? token.large : undefined) ??
    (modes.theme === 'dark' ? token.dark : undefined) ??
    token.base;
  return typeof value === 'number'
    ? Math.fround(value)
    : expectedValue(model, value.to, modes);
}

export function labelOf(token: ModelToken): string {
  const modifier = token.large === undefined ? 'theme' : 'size';
  const plain = token.large === undefined && token.dark === undefined;
  return `${plain ? 'base' : modifier}:${token.path.replaceAll('.', '/')}`;
}
