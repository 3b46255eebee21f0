import { describe, expect, it } from 'vitest';
import { firstRealFamily } from '../../src/core/sync/desired/literal-value';
import { readTokens } from '../../src/core/formats/read/read-tokens';
import { definitionsIn } from '../../src/core/model/tokens/token-set';
import { WRITERS } from '../../src/core/formats/write/writers';
import {
  contentOf,
  exportFrom,
  filesFrom,
  meaningOf,
  visibleSteps,
} from '../core/sync/export/exporting';
import { openSession } from '../figma-session';
import { listCases, loadCase } from './corpus';
import { judgeDtcg } from './dtcg-judges';

const errorsIn = ({ findings }) =>
  findings.filter(({ severity }) => severity === 'error');

/** A file in which every family that the case names is installed. */
function openWithFonts(name: string) {
  const families = [...readTokens(loadCase(name)).tokens.tokens.values()]
    .flatMap((token) => definitionsIn(token.values))
    .map(({ value }) => value.parts?.fontFamily ?? value)
    .flatMap((value) =>
      value.kind === 'fontFamily' ? (firstRealFamily(value.value) ?? []) : [],
    );
  const fonts = [...new Set(families)].flatMap((family) =>
    ['Light', 'Regular', 'Medium', 'Semi Bold', 'Bold'].map((style) => ({
      family,
      style,
    })),
  );
  return openSession({}, { variables: {}, fonts });
}

describe.each([...listCases('dtcg-resolver'), ...listCases('dtcg-draft')])(
  '%s',
  (name) => {
    it('comes back from Figma as the same tokens, in files that other tools load', async () => {
      const figma = await openWithFonts(name);
      const { rows } = await figma.push(loadCase(name));
      const { files, texts } = await exportFrom(figma);
      const given = readTokens(loadCase(name)).tokens.tokens;
      const reading = readTokens(files);
      expect(errorsIn(reading)).toEqual([]);

      // A part's variable stands for the nearest token above it.
      const tokenOf = (path) =>
        given.has(path) ? path : tokenOf(path.replace(/\.[^.]+$/, ''));
      const pushed = rows.filter((row) => row.status === 'new' && !row.helper);
      // A border with a broken part comes back as its other parts.
      const torn = new Set(
        rows
          .filter(({ status, path }) => status !== 'new' && !given.has(path))
          .map(({ path }) => tokenOf(path)),
      );
      const loose = pushed.filter(({ path }) => torn.has(tokenOf(path)));
      const paths = [
        ...new Set(pushed.map(({ path }) => tokenOf(path))),
      ].filter((path) => !torn.has(path));
      const count = paths.length + loose.length;
      const meanings = (tokens) =>
        paths.map((path) => meaningOf(tokens.get(path)));
      expect(reading.tokens.tokens.size).toBe(count);
      const wanted = meanings(given);
      for (const [index, got] of meanings(reading.tokens.tokens).entries())
        expect(got).toEqual(wanted[index]);

      const other = await openWithFonts(name);
      await other.push(files);
      expect((await exportFrom(other)).texts).toEqual(texts);
      await judgeDtcg(
        texts,
        count,
        errorsIn(readTokens(loadCase(name))).length === 0,
      );
    });
  },
);

/** Takes out what an export lists as dangling: those values, or whole variables. */
function withoutDangling(content, original, findings) {
  const dangling = findings.filter(({ code }) => code === 'DANGLING_ALIAS');
  const names = new Set(
    dangling.map(
      ({ variableId }) => original.file.variables.get(variableId).name,
    ),
  );
  return content.map((collection) => ({
    ...collection,
    variables: Object.fromEntries(
      Object.entries(collection.variables)
        .filter(([name]) => !names.has(name))
        .map(([name, { type, values, description, codeSyntax, hidden }]) => [
          name,
          { type, values, description, codeSyntax, hidden },
        ]),
    ),
  }));
}

const FIGMA_CASES = [
  'figma-rest',
  'figma-native',
  'figma-collection-metadata',
].flatMap(listCases);

describe.each(FIGMA_CASES)('%s', (name) => {
  it('is rebuilt from its export, which changes nothing in the file it came from', async () => {
    const input = loadCase(name);
    const isDump = name.startsWith('figma-rest');
    const figma = await openSession(
      {},
      isDump && JSON.parse(new TextDecoder().decode(input[0].bytes)),
    );
    if (!isDump) expect(errorsIn(await figma.push(input))).toEqual([]);

    const { files, texts, tokens, findings } = await exportFrom(figma);
    const other = await openSession();
    expect(errorsIn(await other.push(files))).toEqual([]);
    expect(withoutDangling(contentOf(other), figma, findings)).toEqual(
      withoutDangling(contentOf(figma), figma, findings),
    );
    expect(
      visibleSteps(await figma.preview(files, { prune: true })).slice(0, 3),
    ).toEqual([]);
    await judgeDtcg(texts, tokens.tokens.size);

    const converted = WRITERS.dtcg.write(readTokens(input).tokens, {
      ids: false,
      remBase: 16,
    });
    const direct = filesFrom(
      Object.fromEntries(converted.files.map((at) => [at.path, at.text])),
    );
    expect(visibleSteps(await figma.preview(direct)).slice(0, 3)).toEqual([]);
  });
});
