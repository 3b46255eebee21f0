import { textFile } from '../../../../src/core/formats/input/input-file';
import { LIMITS } from '../../../../src/core/model/data/limits';
import { jsonFile } from '../../../token-files';
import { modifier, set, token } from './reading';

export const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

/** An object with the keys t0, t1 and so on. */
export const keyed = (count: number, make: (index: number) => unknown) =>
  Object.fromEntries(times(count, (index) => [`t${index}`, make(index)]));

/** t0 leads through `links` links to the last entry. */
const chain = (links: number, link: (next: string) => unknown, end: unknown) =>
  keyed(links + 1, (index) => (index < links ? link(`t${index + 1}`) : end));

const json = (data: unknown) => [jsonFile('a.json', data)];
const css = (text: string) => [textFile('a.css', text)];
const resolver = (resolutionOrder: unknown[], rest = {}) => [
  jsonFile('a.resolver.json', { resolutionOrder, ...rest }),
];

const theo = (value: string, aliases: unknown) =>
  json({ aliases, props: { a: { value, type: 'string', category: 'a' } } });

export const ONE = token('number', 1);
const SHADOW = { color: '#000', offsetX: 0, offsetY: 0, blur: 0, spread: 0 };
const MARKDOWN = '# Design tokens\n## Colors\n- ink: #000\n\n';

const nested = (depth: number) =>
  '{"g":'.repeat(depth - 1) + JSON.stringify(ONE) + '}'.repeat(depth - 1);

/** A text that depends on each of some modifiers, given their numbers of contexts. */
const dependingOn = (sizes: number[]) =>
  resolver([
    ...sizes.map((size, at) =>
      modifier(
        `m${at}`,
        keyed(size, (mode) => [{ [`p${at}`]: token('number', mode) }]),
      ),
    ),
    set('all', {
      all: token('string', `= ${sizes.map((_, at) => `{p${at}}`).join(' ')}`),
    }),
  ]);

/** Each builds an input of a given size in the limit's own unit. */
export const LIMIT_CASES = {
  'Theo aliases in a row': [
    LIMITS.referenceDepth,
    (n) =>
      theo(
        '{!t0}',
        chain(n - 1, (next) => `{!${next}}`, '#000'),
      ),
  ],
  'a filled Theo value': [
    LIMITS.valueLength,
    (n) => theo('a{!long}', { long: 'a'.repeat(n - 1) }),
  ],
  'Theo imports in a row': [
    LIMITS.referenceDepth,
    (n) =>
      times(n, (index) =>
        jsonFile(`t${index}.json`, {
          imports: index + 1 < n ? [`./t${index + 1}.json`] : [],
          props: { a: { value: '#000', type: 'color', category: 'ink' } },
        }),
      ),
  ],
  'nested JSON': [LIMITS.nesting, (n) => [textFile('a.json', nested(n))]],
  'nested JSON5': [
    LIMITS.nesting,
    (n) => [textFile('a.json5', `// [[\n${nested(n)}`)],
  ],
  'nested YAML': [LIMITS.nesting, (n) => [textFile('a.yaml', nested(n))]],
  'nested CSS blocks': [
    LIMITS.nesting,
    (n) => css(`${'@layer a {'.repeat(n - 1)} :root { --a: 1 ${'}'.repeat(n)}`),
  ],
  'nested CSS brackets': [
    LIMITS.nesting,
    (n) =>
      css(`:root { --a: ${'calc('.repeat(n - 1)}1px${')'.repeat(n - 1)} }`),
  ],
  'nested Markdown lists and quotes': [
    LIMITS.nesting,
    (n) => [
      textFile(
        'designtoken.md',
        `${MARKDOWN}${times(n, (at) => (at % 2 ? '- ' : '> ')).join('')}a`,
      ),
    ],
  ],
  'brackets in a Markdown value': [
    LIMITS.nesting,
    (n) => [
      textFile(
        'DESIGN.md',
        `---\nspacing:\n  a: ${'calc('.repeat(n)}1px${')'.repeat(n)}\n---\n`,
      ),
    ],
  ],
  'groups in a flat name': [
    LIMITS.nesting,
    (n) => css(`:root { -${'-a'.repeat(n)}: 1 }`),
  ],
  aliases: [
    LIMITS.aliasChain,
    (n) => json(chain(n, (next) => ({ $value: `{${next}}` }), ONE)),
  ],
  'aliases by $ref': [
    LIMITS.aliasChain,
    (n) => json(chain(n, (next) => ({ $ref: `#/${next}` }), ONE)),
  ],
  'aliases in CSS': [
    LIMITS.aliasChain,
    (n) =>
      css(
        `:root { ${times(n, (at) => `--t${at}: var(--t${at + 1});`).join('\n')} --t${n}: 1 }`,
      ),
  ],
  'aliases in Tokens Studio': [
    LIMITS.aliasChain,
    (n) =>
      json(
        chain(n, (next) => ({ type: 'spacing', value: `{${next}}` }), {
          type: 'spacing',
          value: 4,
        }),
      ),
  ],
  'aliases in a REST response': [
    LIMITS.aliasChain,
    (n) => {
      const variable = (m: unknown, at: number) => ({
        name: `t${at}`,
        variableCollectionId: 'c',
        resolvedType: 'FLOAT',
        valuesByMode: { m },
      });
      return json({
        variableCollections: {
          c: { name: 'C', modes: [{ modeId: 'm', name: 'M' }] },
        },
        variables: keyed(n + 1, (at) =>
          variable(
            at < n ? { type: 'VARIABLE_ALIAS', id: `t${at + 1}` } : 1,
            at,
          ),
        ),
      });
    },
  ],
  'shadows that list shadows': [
    LIMITS.aliasChain,
    (n) =>
      json(
        chain(
          n,
          (next) => token('shadow', [`{${next}}`]),
          token('shadow', SHADOW),
        ),
      ),
  ],
  'parts of a composite': [
    LIMITS.compositeParts,
    (n) =>
      json({
        layer: token('shadow', SHADOW),
        all: token(
          'shadow',
          times(Math.ceil(n / 5), () => '{layer}'),
        ),
      }),
  ],
  'texts that embed texts': [
    LIMITS.referenceDepth,
    (n) => json(chain(n, (next) => token('string', `a{${next}}`), ONE)),
  ],
  'sums of sums in Tokens Studio': [
    LIMITS.referenceDepth,
    (n) =>
      json(
        chain(n, (next) => ({ type: 'spacing', value: `{${next}} + 1` }), {
          type: 'spacing',
          value: 4,
        }),
      ),
  ],
  'sums of sums in CSS': [
    LIMITS.referenceDepth,
    (n) =>
      css(
        `:root { ${times(n, (at) => `--t${at}: var(--t${at + 1}) a;`).join('\n')} --t${n}: a }`,
      ),
  ],
  'groups that extend groups': [
    LIMITS.referenceDepth,
    (n) => json(chain(n, (next) => ({ $extends: `{${next}}` }), { a: ONE })),
  ],
  'groups that copy groups by $ref': [
    LIMITS.referenceDepth,
    (n) => json(chain(n, (next) => ({ $ref: `#/${next}` }), { a: ONE })),
  ],
  'references in a resolver': [
    LIMITS.referenceDepth,
    (n) =>
      resolver([{ $ref: '#/sets/t0' }], {
        sets: chain(n - 1, (next) => ({ $ref: `#/sets/${next}` }), {
          sources: [{ a: ONE }],
        }),
      }),
  ],
  'sets in sets': [
    LIMITS.referenceDepth,
    (n) =>
      resolver([{ $ref: '#/sets/t0' }], {
        sets: chain(
          n - 1,
          (next) => ({ sources: [{ $ref: `#/sets/${next}` }] }),
          { sources: [{ a: ONE }] },
        ),
      }),
  ],
  'steps in one value': [
    LIMITS.referenceSteps,
    (n) =>
      json({
        a: token('string', ''),
        b: token('string', '{a}'.repeat(100)),
        // Each reference is two steps, and each {b} holds a hundred more.
        c: token(
          'string',
          '{b}'.repeat(n / 202) + '{a}'.repeat(Math.ceil((n % 202) / 2)),
        ),
      }),
  ],
  'a filled-in text': [
    LIMITS.valueLength,
    (n) =>
      json({
        a: token('string', 'a'.repeat(n - 1)),
        b: token('string', '{a}!'),
      }),
  ],
  'a filled-in CSS value': [
    LIMITS.valueLength,
    (n) => css(`:root { --a: ${'z'.repeat(n - 2)}; --b: var(--a) z }`),
  ],
  'signs in calc()': [
    LIMITS.valueLength,
    (n) => css(`:root { --a: calc(${'-'.repeat(n - 8)} 1) }`),
  ],
  'an expression of brackets': [
    LIMITS.expressionLength,
    (n) => {
      const half = Math.floor((n - 3) / 2);
      const value = `${'('.repeat(half)}1+1${')'.repeat(half)}`.padEnd(n);
      return json({ a: { type: 'spacing', value } });
    },
  ],
  'values that YAML aliases repeat': [
    LIMITS.repeatedValues,
    (n) => [
      jsonFile('a.json', { a: ONE }),
      textFile(
        'b.yaml',
        `a: &a [${'0,'.repeat(999)}]\nb: &b 0\nc: [${'*a,'.repeat(n / 1000)}${'*b,'.repeat(n % 1000)}]`,
      ),
    ],
  ],
  'extending groups': [
    LIMITS.extendingGroups,
    (n) =>
      json({ base: { a: ONE }, ...keyed(n, () => ({ $extends: '{base}' })) }),
  ],
  modes: [
    LIMITS.modes,
    (n) =>
      resolver([
        modifier(
          'm',
          keyed(n, (at) => [{ a: token('number', at) }]),
        ),
      ]),
  ],
  'modes in a value': [
    LIMITS.modes,
    (n) =>
      json({
        a: token(
          'number',
          keyed(n, (at) => at),
        ),
      }),
  ],
  'modes in CSS': [
    LIMITS.modes,
    (n) => css(times(n, (at) => `[data-m=t${at}] { --a: ${at} }`).join('\n')),
  ],
  combinations: [
    LIMITS.combinations,
    (n) => dependingOn(times(Math.ceil(Math.log2(n)), () => 2)),
  ],
  modifiers: [LIMITS.modifiers, (n) => dependingOn(times(n, () => 1))],
} satisfies Record<string, [number, (size: number) => unknown]>;
