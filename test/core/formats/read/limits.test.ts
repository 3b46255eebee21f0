import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { checkFiles } from '../../../../src/core/features/contract/check-files';
import { EMPTY_SNAPSHOT } from '../../../../src/core/figma/file/snapshot';
import { planPush } from '../../../../src/core/sync/plan/plan-push';
import { textFile } from '../../../../src/core/formats/input/input-file';
import {
  count,
  LIMITS,
  megabytes,
} from '../../../../src/core/model/data/limits';
import { parseText } from '../../../../src/core/formats/parse/parse-text';
import { ValueBudget } from '../../../../src/core/formats/parse/value-budget';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { Report } from '../../../../src/core/formats/parse/report';
import { writeTokens } from '../../../../src/core/formats/write/write-tokens';
import { WRITERS } from '../../../../src/core/formats/write/writers';
import { jsonFile } from '../../../token-files';
import { keyed, LIMIT_CASES, ONE, times } from './limit-cases';
import { modifier, read, readFiles, readOrder, token } from './reading';

const SLOW = 120_000;

/** The one finding of a reading that names a place and the limit. */
const refusal = (limit: string, file: unknown = expect.any(String)) => [
  expect.objectContaining({
    severity: 'error',
    message: expect.stringMatching(`${limit}.*which is the limit`),
    file,
    line: expect.any(Number),
  }),
];

const planOf = ({ tokens, config }) =>
  planPush({ tokens, config, snapshot: EMPTY_SNAPSHOT });

describe.each(Object.entries(LIMIT_CASES))('%s', (_, [limit, build]) => {
  it(
    'are read, checked, planned and written at the limit',
    { timeout: SLOW },
    () => {
      const files = build(limit);
      const reading = readTokens(files);
      expect(reading.findings).toEqual([]);
      const errors = checkFiles(files, reading).filter(
        ({ severity }) => severity === 'error',
      );
      expect(errors).toEqual([]);
      expect(planOf(reading).rows.length).toBeGreaterThan(0);
      const written = Object.values(WRITERS).flatMap(
        (writer) =>
          writer.write(reading.tokens, { ids: false, remBase: 16 }).files,
      );
      expect(written.length).toBeGreaterThan(0);
    },
  );

  it('are refused past it', { timeout: SLOW }, () => {
    expect(readTokens(build(limit + 1)).findings).toEqual(
      refusal(count(limit)),
    );
  });
});

describe('far past a limit', () => {
  it.each([
    ['a.json', '['.repeat(100_000)],
    ['a.json5', `//\n${'['.repeat(100_000)}`],
    ['a.yaml', '- '.repeat(20_000)],
    ['a.yaml', 'a: &a [*a]'],
    ['a.css', `:root { --a: ${'('.repeat(100_000)} }`],
    ['DESIGN.md', '>'.repeat(100_000)],
  ])('%s is refused for its nesting (%#)', (file, text) => {
    const { findings } = readFiles({ [file]: text });
    expect(findings).toEqual(refusal(`${LIMITS.nesting} levels`, file));
  });

  it('YAML aliases that double forty times leave the other files readable', () => {
    const lines = times(
      40,
      (at) => `t${at + 1}: &t${at + 1} [*t${at}, *t${at}]`,
    );
    const bomb = ['t0: &t0 [0, 0]', ...lines].join('\n');
    const { findings, tokens } = readFiles({
      'a.yaml': bomb,
      'b.json': { a: ONE },
    });
    expect(findings).toEqual(refusal(count(LIMITS.repeatedValues), 'a.yaml'));
    expect([tokens.tokens.size, tokens.incomplete]).toEqual([1, true]);
  });

  it('a chain of 20,000 aliases is one finding, and keeps every token', () => {
    const [, build] = LIMIT_CASES.aliases;
    const { findings, tokens } = readTokens(build(20_000));
    expect(findings).toEqual(refusal(`${LIMITS.aliasChain} aliases`));
    expect(tokens.tokens.size).toBe(20_001);
  });

  it('shadows that double forty times are one finding, and the rest is written', () => {
    const layer = { color: '#000', offsetX: 0, offsetY: 0, blur: 0, spread: 0 };
    const { findings, tokens } = read(
      keyed(40, (at) =>
        token('shadow', at === 0 ? layer : times(2, () => `{t${at - 1}}`)),
      ),
    );
    expect(findings).toEqual(refusal(count(LIMITS.compositeParts)));
    const [{ text }] = WRITERS.css.write(tokens, {
      ids: false,
      remBase: 16,
    }).files;
    expect(text).toContain('--t10:');
    expect(text).not.toContain('--t39:');
  });

  it('selector lists nested thirty deep are refused', () => {
    const rules = times(30, (at) => `[data-m${at}=a], [data-m${at}=b] {`);
    const css = `${rules.join('\n')} --a: 1 ${'}'.repeat(30)}`;
    expect(readFiles({ 'a.css': css }).findings).toEqual(
      refusal(count(LIMITS.combinations), 'a.css'),
    );
  });

  it('groups that extend at two levels, forty times over, are refused', () => {
    const groups = keyed(40, (at) =>
      at === 0
        ? { x: { a: ONE } }
        : { $extends: `{t${at - 1}}`, x: { $extends: `{t${at - 1}.x}` } },
    );
    const { findings } = read({ ...groups, b: token('string', '= {t39.x.b}') });
    expect(findings).toEqual(refusal(count(LIMITS.referenceSteps)));
  });

  it('a loop through thirty modifiers is reported without trying every combination', () => {
    const link = (at) => [
      { [`t${at}`]: token('number', `{t${(at + 1) % 30}}`) },
    ];
    const reading = readOrder(
      ...times(30, (at) => modifier(`m${at}`, { a: link(at), b: link(at) })),
    );
    for (const findings of [
      checkFiles([], reading),
      planOf(reading).findings,
    ]) {
      expect(findings.find(({ code }) => code === 'ALIAS_CYCLE')).toEqual(
        expect.objectContaining({
          message: expect.stringContaining('the limit'),
        }),
      );
    }
  });
});

describe.each([
  ['ts', undefined],
  ['scss', undefined],
  ['css', ({ path }) => path !== 't0'],
])('aliases through many modifiers, written as %s', (format, isBase) => {
  function findingsWith(modifiers: number) {
    const { tokens } = readOrder(
      ...times(modifiers, (at) =>
        modifier(`m${at}`, {
          a: [
            {
              [`t${at}`]: token(
                'number',
                at + 1 < modifiers ? `{t${at + 1}}` : 0,
              ),
            },
          ],
          b: [{ [`t${at}`]: token('number', at + 1) }],
        }),
      ),
    );
    const options = { ids: false, remBase: 16 };
    return writeTokens(WRITERS[format], tokens, options, isBase).findings;
  }
  const most = Math.log2(LIMITS.combinations);

  it('are spelled out up to the limit', () => {
    expect(findingsWith(most)).toEqual([]);
  });

  it.each([most + 1, 40])('are left out with %i modifiers', (modifiers) => {
    expect(findingsWith(modifiers)[0]).toMatchObject({
      code: 'NOT_WRITTEN',
      path: 't0',
      message: expect.stringContaining(count(LIMITS.combinations)),
    });
  });
});

describe('sizes', { timeout: SLOW }, () => {
  const JSON_TEXT = JSON.stringify({ a: ONE });
  const padded = (path: string, text: string, size: number) => {
    const bytes = Buffer.alloc(size, ' ');
    bytes.write(text);
    return { path, bytes };
  };

  it.each([
    ['a.json', JSON_TEXT, LIMITS.fileBytes],
    ['a.json5', `//\n${JSON_TEXT}`, LIMITS.textLength],
    ['a.yaml', `${JSON_TEXT} #`, LIMITS.textLength],
    ['a.css', ':root { --a: 1 }', LIMITS.textLength],
    [
      'designtoken.md',
      '## Colors\n- a: #000\n\n```\n'.padEnd(99, '.'),
      LIMITS.textLength,
    ],
  ])('%s is read up to its size', (path, text, limit) => {
    const within = readTokens([padded(path, text, limit)]);
    expect([within.tokens.tokens.size, within.findings]).toEqual([1, []]);
    expect(readTokens([padded(path, text, limit + 1)]).findings).toEqual(
      refusal(megabytes(limit), path),
    );
  });

  it('the files of an input count together', () => {
    const { bytes } = padded('', JSON_TEXT, LIMITS.fileBytes);
    const files = times(LIMITS.inputBytes / LIMITS.fileBytes, (at) => ({
      path: `${at}.json`,
      bytes,
    }));
    expect(readTokens(files).findings).toEqual([]);
    expect(readTokens([...files, jsonFile('z.json', {})]).findings).toEqual(
      refusal(megabytes(LIMITS.inputBytes), 'z.json'),
    );
  });

  it.each(['a.json', 'a.json5', 'a.yaml'])(
    '%s spends the budget of values',
    (file) => {
      const parse = (left: number) => {
        const report = new Report();
        const budget = Object.assign(new ValueBudget(), { left });
        parseText(
          file,
          file === 'a.json5' ? '/**/ [1, [2]]' : '[1, [2]]',
          report,
          budget,
        );
        return report.findings;
      };
      expect(parse(4)).toEqual([]);
      expect(parse(3)).toEqual(refusal(count(LIMITS.values), file));
    },
  );

  it('groups inherit up to a number of tokens', () => {
    const base = keyed(LIMITS.inheritedTokens / 100, () => ONE);
    const heirs = keyed(100, () => ({ $extends: '{base}' }));
    expect(read({ base, ...heirs }).findings).toEqual([]);
    const more = { one: { a: ONE }, last: { $extends: '{one}' } };
    expect(read({ base, ...heirs, ...more }).findings).toEqual(
      refusal(count(LIMITS.inheritedTokens)),
    );
  });

  it('a source counts once for each context that names it', () => {
    // Empty groups count as tokens do, and so does the file's root.
    const groups = LIMITS.declarations / LIMITS.modes - 2;
    const findingsWith = (more: number) =>
      readFiles({
        'a.json': { a: ONE, ...keyed(groups + more, () => ({})) },
        'a.resolver.json': {
          resolutionOrder: [
            modifier(
              'm',
              keyed(LIMITS.modes, () => [{ $ref: 'a.json' }]),
            ),
          ],
        },
      }).findings;
    expect(findingsWith(0)).toEqual([]);
    expect(findingsWith(1)).toEqual(refusal(count(LIMITS.declarations)));
  });
});

describe('zips', { timeout: SLOW }, () => {
  const { bytes: tokens } = jsonFile('a.json', { a: ONE });
  const zip = (entries, path = 'a.zip') => ({
    path,
    bytes: zipSync(entries, { level: 0 }),
  });

  it('are read up to a number of entries', () => {
    const withEntries = (total: number) =>
      readTokens([
        zip({
          'a.json': tokens,
          ...Object.fromEntries(
            times(total - 1, (at) => [`${at}.png`, new Uint8Array()]),
          ),
        }),
      ]).findings;
    expect(withEntries(LIMITS.zipEntries)).toEqual([]);
    expect(withEntries(LIMITS.zipEntries + 1)).toEqual(
      refusal(`${count(LIMITS.zipEntries)} entries`, 'a.zip'),
    );
  });

  it('are judged by the sizes in their directories, all together, before unpacking', () => {
    const stating = (size: number, path: string) => {
      const bytes = Buffer.from(zip({ 'b.png': new Uint8Array(1) }).bytes);
      const UNPACKED_SIZE = 24;
      bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + UNPACKED_SIZE);
      return { path, bytes };
    };
    const room = LIMITS.inputBytes - tokens.length;
    const first = zip({ 'a.json': tokens });
    expect(readTokens([first, stating(room, 'b.zip')]).findings).toEqual([]);
    expect(readTokens([first, stating(room + 1, 'b.zip')]).findings).toEqual(
      refusal(megabytes(LIMITS.inputBytes), 'b.zip'),
    );
  });

  it('inside a zip stay closed', () => {
    const inner = zip({ 'b.json': textFile('', '{').bytes }).bytes;
    const reading = readTokens([zip({ 'a.json': tokens, 'b.zip': inner })]);
    expect(reading.findings).toEqual([]);
    expect(reading.files).toMatchObject([
      { path: 'a/a.json', role: 'tokens' },
      { path: 'a/b.zip', role: 'ignored' },
    ]);
  });
});

it('docs/limits.md gives every limit', () => {
  const page = readFileSync(
    new URL('../../../../docs/limits.md', import.meta.url),
    'utf8',
  );
  for (const [name, limit] of Object.entries(LIMITS)) {
    const figure = /Bytes|textLength/.test(name)
      ? megabytes(limit)
      : count(limit);
    expect(page).toMatch(new RegExp(`\\| ${figure} +\\| \`${name}\``));
  }
});
