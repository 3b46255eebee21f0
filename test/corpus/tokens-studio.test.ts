import { readdirSync } from 'node:fs';
import { converter, parse } from 'culori';
import { describe, expect, it } from 'vitest';
import { checkFiles } from '../../src/core/features/contract/check-files';
import { readTokens } from '../../src/core/formats/read/read-tokens';
import { openSession } from '../figma-session';
import { corpusFolder, listCases, loadCase } from './corpus';
import { themeRuns, transformed } from './tokens-studio-judge';

const bare = (path: string) => path.replace(/\.\$root$/, '');

/** sd-transforms leaves channel functions as text, so they are folded here. */
function foldFunctions(text: string): string {
  const color = String.raw`oklch\(([\d.e-]+),? ([\d.e-]+),? ([\d.e-]+)\)`;
  const number = String.raw`\s*(-?[\d.]+(?:e-\d+)?)\s*`;
  const rules: [string, (...n: number[]) => unknown][] = [
    [String.raw`\bchroma\(${color}\)`, (_, c) => c],
    [String.raw`\bhue\(${color}\)`, (_, __, h) => h],
    [String.raw`${number}\*${number}`, (a, b) => a * b],
    [
      String.raw`set_lightness\(${color},${number}\)`,
      (_, c, h, l) => `oklch(${l} ${c} ${h})`,
    ],
    [
      String.raw`set_chroma\(${color},${number}\)`,
      (l, _, h, c) => `oklch(${l} ${c} ${h})`,
    ],
    [color, (l, c, h) => `oklch(${l} ${c} ${h})`],
  ];
  return rules.reduce(
    (folded, [pattern, fold]) =>
      folded.replace(new RegExp(pattern, 'g'), (_, ...groups) =>
        String(fold(...groups.slice(0, -2).map(Number))),
      ),
    text,
  );
}

function agrees(got, given: unknown, type: string): boolean {
  const want = foldFunctions(String(given));
  if (typeof got === 'string') return want.includes(got);
  if (typeof got === 'number') {
    const unit = /[a-z]*$/.exec(want)[0];
    const factor = type === 'opacity' ? 100 : { rem: 16, ms: 0.001 }[unit];
    return Math.abs(parseFloat(want) * (factor ?? 1) - got) < 0.002;
  }
  if (!parse(want)) return false;
  const { r, g, b, alpha = 1 } = converter('rgb')(want);
  const inGamut = [r, g, b].every((n) => n > -0.001 && n < 1.001);
  return (
    Math.abs(alpha - got.a) < 0.002 &&
    [r - got.r, g - got.g, b - got.b].every(
      (gap) => Math.abs(gap) < (inGamut ? 0.002 : 0.2),
    )
  );
}

describe.each(listCases('tokens-studio'))('%s', (name) => {
  it('reaches Figma with the values of sd-transforms, and only once', async () => {
    const files = loadCase(name);
    const figma = await openSession();
    const { rows, summary } = await figma.push(files);
    const reading = readTokens(files);
    expect(reading.format).toBe('Tokens Studio');
    expect(reading.findings.filter((at) => !at.line || !at.column)).toEqual([]);

    const ids = new Map(figma.variables().map((at) => [at.name, at.id]));
    const byPath = new Map(rows.map((row) => [bare(row.path), row]));
    const wrong = [];
    let compared = 0;
    for (const run of themeRuns(files)) {
      for (const [path, want] of await transformed(run)) {
        const { type } = run.tokens.get(path);
        const row = byPath.get(path);
        // A border is in Figma as its parts.
        if (!row && byPath.has(`${path}.color`)) continue;
        if (row?.status !== 'new') {
          if (!row?.reason) wrong.push(`${path} is not listed`);
        } else if (ids.has(row.name)) {
          const got = figma.resolveId(ids.get(row.name), run.modes);
          if (!agrees(got, want, type))
            wrong.push(JSON.stringify([path, want, got]));
          compared++;
        }
      }
    }
    expect(wrong.slice(0, 10)).toEqual([]);
    expect(compared).toBeGreaterThan(summary.created * 0.8);
    expect(summary.created).toBeGreaterThan(summary.skipped * 5);
    expect((await figma.push(files, { prune: true })).writes).toBe(0);
  });
});

it("finds Kyndryl's broken references", () => {
  const files = loadCase('tokens-studio/kyndryl-shidoka');
  const broken = checkFiles(files, readTokens(files)).filter(
    ({ code }) => code === 'BROKEN_REFERENCE',
  );
  expect(broken).toHaveLength(70);
  for (const { file } of broken) expect(file).toContain('Size Mapping/');
});

it('claims no case of another format', () => {
  const claimed = readdirSync(corpusFolder(), { withFileTypes: true })
    .filter((kind) => kind.isDirectory() && kind.name !== 'tokens-studio')
    .flatMap((kind) => listCases(kind.name))
    .filter((name) => readTokens(loadCase(name)).format === 'Tokens Studio');
  expect(claimed).toEqual([]);
});
