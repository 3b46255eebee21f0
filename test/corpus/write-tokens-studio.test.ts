import { expect, it } from 'vitest';
import { judgeStudio, toStudio } from '../core/formats/write/studio-judge';
import { listCases, loadCase } from './corpus';

const CASES = [
  'tokens-studio',
  'dtcg-resolver',
  'dtcg-draft',
  'figma-rest',
  'figma-native',
  'figma-collection-metadata',
  'style-dictionary',
  'css',
  'design-md',
].flatMap(listCases);

const modesOf = ({ collections }) =>
  Object.fromEntries(collections.map(({ name, modes }) => [name, modes]));

it.each(CASES)(
  'writes %s for Tokens Studio with the same modes and values',
  async (name) => {
    const written = toStudio(loadCase(name));
    const { given, back, findings } = written;
    const { wrong, compared } = await judgeStudio(written);
    const warned = findings.filter(
      ({ code, severity, mode }) =>
        code === 'APPROXIMATED' && severity === 'warning' && !mode,
    );
    expect(back.format).toBe('Tokens Studio');
    expect(
      back.findings.filter(({ severity }) => severity === 'error'),
    ).toEqual([]);
    expect(modesOf(back.tokens)).toEqual(modesOf(given));
    // The writer warns of each value that does not read back.
    expect(warned.slice(0, 5)).toEqual([]);
    expect(wrong.slice(0, 5)).toEqual([]);
    expect(compared).toBeGreaterThan(0);
  },
  120_000,
);
