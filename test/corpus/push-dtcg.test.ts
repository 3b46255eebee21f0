import { converter } from 'culori';
import { describe, expect, it } from 'vitest';
import { openSession } from '../figma-session';
import { listCases, loadCase } from './corpus';
import { resolveWithTerrazzo, stripPrimerConventions } from './terrazzo';

const WITHOUT_MEANING = [
  'COMPOSITE_NOT_PUSHED',
  'NO_FIGMA_VALUE',
  'FONT_NOT_INSTALLED',
  'DEPENDS_ON_LEFT_OUT',
  'UNREADABLE_TOKEN',
];

describe.each([...listCases('dtcg-resolver'), ...listCases('dtcg-draft')])(
  '%s',
  (name) => {
    it('pushes, and a second push writes nothing', async () => {
      const figma = await openSession();
      const { rows, summary, styleSummary, findings } = await figma.push(
        loadCase(name),
      );
      const errors = new Set(
        findings.filter((at) => at.severity === 'error').map((at) => at.code),
      );
      expect([...errors]).toEqual([]);
      expect(figma.variables()).toHaveLength(summary.created);
      expect(figma.saved().styles ?? []).toHaveLength(styleSummary.created);
      for (const row of rows.filter(({ status }) => status !== 'new')) {
        expect(WITHOUT_MEANING).toContain(row.reason.code);
      }
      expect(summary.created).toBeGreaterThan(summary.skipped);
      expect((await figma.push(loadCase(name), { prune: true })).writes).toBe(
        0,
      );
    });
  },
);

/** Terrazzo's value as the numbers or text that Figma should hold. */
function inFigmaTerms({ id, $type, $value }) {
  switch ($type) {
    case 'color': {
      const [a, b, c] = $value.components.map((part) => part ?? 0);
      const text = {
        srgb: `color(srgb ${a} ${b} ${c})`,
        hsl: `hsl(${a} ${b}% ${c}%)`,
        oklch: `oklch(${a} ${b} ${c})`,
      }[$value.colorSpace];
      const { r, g, b: blue } = converter('rgb')(text);
      return [r, g, blue, $value.alpha ?? 1];
    }
    case 'dimension':
      return [$value.value * ($value.unit === 'rem' ? 16 : 1)];
    case 'duration':
      return [$value.value / ($value.unit === 'ms' ? 1000 : 1)];
    case 'number':
      return [$value * (id.includes('opacity') ? 100 : 1)];
    case 'fontWeight':
    case 'cubicBezier':
      return [$value].flat();
    default:
      return $value;
  }
}

describe.each(listCases('dtcg-resolver'))('%s in Figma', (name) => {
  it('resolves as Terrazzo does, in every combination of contexts', async () => {
    const files = loadCase(name);
    const figma = await openSession();
    const { rows, findings } = await figma.push(stripPrimerConventions(files));
    const mapped = new Set(
      findings.filter((at) => at.code === 'GAMUT_MAPPED').map((at) => at.path),
    );
    const ids = new Map(figma.variables().map((each) => [each.name, each.id]));
    const pushed = new Map(
      rows
        .filter(
          (row) =>
            row.status === 'new' &&
            ids.has(row.name) &&
            !row.type.endsWith('STYLE'),
        )
        .map((row) => [row.path.replace(/\.\$root$/, ''), ids.get(row.name)]),
    );
    // A border or a transition is listed as its parts.
    const listed = new Set(
      rows.flatMap(({ path }) => [path, path.replace(/\.[^.]+$/, '')]),
    );

    const wrong = [];
    let compared = 0;
    for (const { contexts, tokens } of await resolveWithTerrazzo(files)) {
      for (const token of Object.values(tokens)) {
        if (!listed.has(token.id)) wrong.push(`${token.id} is not listed`);
        // Terrazzo leaves references inside a string as they are.
        if (!pushed.has(token.id) || /\{.*\}/.test(String(token.$value)))
          continue;
        const got = figma.resolveId(pushed.get(token.id), contexts);
        const want = inFigmaTerms(token);
        const parts = Object.values(
          got?.easingFunctionCubicBezier ?? Object(got),
        );
        const numbers = typeof got === 'number' ? [got] : parts;
        const outOfGamut =
          mapped.size > 0 &&
          token.$type === 'color' &&
          want.some((n) => n < 0 || n > 1);
        const tolerance = outOfGamut ? 0.15 : 1e-4;
        const agrees =
          typeof got === 'string'
            ? [want].flat().join().includes(got) &&
              (token.$type === 'fontFamily' || got === want)
            : want.every(
                (n, index) => Math.abs(n - numbers[index]) < tolerance,
              );
        if (!agrees) wrong.push({ id: token.id, contexts, got, want });
        compared++;
      }
    }
    expect(wrong.slice(0, 10)).toEqual([]);
    expect(compared).toBeGreaterThanOrEqual(pushed.size * 0.95);
  });
});

it("honours Primer's alpha and its theme overrides", async () => {
  const figma = await openSession();
  await figma.push(loadCase('dtcg-resolver/github-primer'));
  expect(figma.resolve('bgColor/transparent').a).toBe(0);
  expect(figma.resolve('fgColor/onEmphasis', { theme: 'dark' })).toEqual({
    r: 1,
    g: 1,
    b: 1,
    a: 1,
  });
  expect(
    figma.resolve('bgColor/neutral/muted', { theme: 'dark' }).a,
  ).toBeCloseTo(0.2);
});
