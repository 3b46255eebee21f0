import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { openSession, SAME_PLACE } from '../../../figma-session';
import { filesOf, histories } from '../plan/random-tokens';
import { runs } from '../../../property-runs';
import { contentOf, exportFrom, meaningOf, visibleSteps } from './exporting';

const word = fc.constantFrom(
  ...[
    'a',
    'A',
    'a b',
    'a-b',
    'a-2',
    '10',
    '2',
    '0,5',
    'é',
    'É',
    'İ',
    '色',
    '🎨',
    '#',
    '%20',
    '~1',
    '"',
    '\\',
  ],
  ...['__proto__', 'constructor', 'value', 'root', '_lockstep', 'con', 'Value'],
);
const channel = fc.integer({ min: 0, max: 255 }).map((n) => n / 255);
const LITERALS = {
  COLOR: fc.record(
    { r: channel, g: channel, b: channel, a: channel },
    { noNullPrototype: true },
  ),
  FLOAT: fc.oneof(
    fc.float({ noNaN: true, min: -1e6, max: 1e6 }),
    fc.constantFrom(0, 0.5, 1, 400),
  ),
  STRING: fc.oneof(
    word,
    fc.constantFrom('', ' padded ', '{a}', 'Inter, serif', '16px'),
  ),
  BOOLEAN: fc.boolean(),
};
const SCOPES = {
  COLOR: [['TEXT_FILL']],
  FLOAT: [
    ['GAP'],
    ['OPACITY'],
    ['FONT_WEIGHT'],
    ['LINE_HEIGHT', 'OPACITY'],
    [],
  ],
  STRING: [['FONT_FAMILY']],
  BOOLEAN: [undefined],
};
const variable = fc.constantFrom(...Object.keys(LITERALS)).chain((type) =>
  fc.record({
    type: fc.constant(type),
    name: fc
      .array(word, { minLength: 1, maxLength: 3 })
      .map((words) => words.join('/')),
    scopes: fc.constantFrom(undefined, ...SCOPES[type]),
    values: fc.array(fc.tuple(LITERALS[type], fc.nat(20)), {
      minLength: 3,
      maxLength: 3,
    }),
  }),
);
const handMadeFiles = fc.array(
  fc.record({
    name: word,
    modes: fc.array(word, { minLength: 1, maxLength: 3 }),
    variables: fc.uniqueArray(variable, {
      maxLength: 6,
      selector: ({ name }) => name,
    }),
  }),
  { minLength: 1, maxLength: 3 },
);

async function build(collections) {
  const figma = await openSession({ caseSensitiveNames: true });
  const made = [];
  for (const { name, modes, variables } of collections) {
    const collection = figma.addCollection(name, modes);
    for (const { name, type, scopes, values } of variables) {
      const targets = made.filter((earlier) => earlier.resolvedType === type);
      const created = figma.designer.variables.createVariable(
        name,
        collection,
        type,
      );
      collection.modes.forEach(({ modeId }, n) => {
        const [literal, pick] = values[n];
        const alias = targets[pick] && {
          type: 'VARIABLE_ALIAS',
          id: targets[pick].id,
        };
        created.setValueForMode(modeId, alias ?? literal);
      });
      if (scopes) created.scopes = scopes;
      made.push(created);
    }
  }
  return figma;
}

it('rebuilds a hand-made file with awkward names, and exports it to the same bytes', () =>
  fc.assert(
    fc.asyncProperty(handMadeFiles, async (collections) => {
      fc.pre(collections.some(({ variables }) => variables.length > 0));
      const figma = await build(collections);
      const { files, texts, tokens } = await exportFrom(figma);
      const read = readTokens(files).tokens.tokens;
      expect(
        [...tokens.tokens.keys()].map((path) => meaningOf(read.get(path))),
      ).toEqual([...tokens.tokens.values()].map(meaningOf));
      const other = await openSession({ caseSensitiveNames: true });
      await other.push(files);
      expect(contentOf(other)).toEqual(contentOf(figma));
      expect((await exportFrom(other)).texts).toEqual(texts);
      expect(visibleSteps(await figma.preview(files))).toEqual([]);
    }),
    runs(40),
  ));

it('gives pushed tokens back after any edits, to the same bytes twice', () =>
  fc.assert(
    fc.asyncProperty(histories, async (models) => {
      const figma = await openSession();
      for (const model of models)
        await figma.push(filesOf(model), { prune: true }, SAME_PLACE);
      const { files, texts } = await exportFrom(figma);
      const meanings = (input) =>
        Object.fromEntries(
          Array.from(readTokens(input).tokens.tokens, ([path, at]) => [
            path,
            meaningOf(at),
          ]),
        );
      // A description that the tokens stop giving is left in Figma.
      const withoutNotes = (all) =>
        Object.values(all).map((at) => ({ ...at, description: 0 }));
      expect(new Set(withoutNotes(meanings(files)))).toEqual(
        new Set(withoutNotes(meanings(filesOf(models.at(-1))))),
      );
      const other = await openSession();
      await other.push(files);
      expect((await exportFrom(other)).texts).toEqual(texts);
    }),
    runs(20),
  ));
