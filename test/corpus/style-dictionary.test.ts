import { converter, formatHex8 } from 'culori';
import StyleDictionary from 'style-dictionary';
import { describe, expect, it } from 'vitest';
import { readTokens } from '../../src/core/formats/read/read-tokens';
import { openSession } from '../figma-session';
import { corpusFolder, listCases, loadCase } from './corpus';

const BY_CATEGORY = { color: 'color', size: 'dimension', time: 'time' };

/** Types by category, as Style Dictionary chose transforms before version 4. */
function typed(node, path: string[] = []) {
  if (typeof node !== 'object' || node === null) return node;
  const copy = Object.fromEntries(
    Object.entries(node).map(([key, at]) => [key, typed(at, [...path, key])]),
  );
  const type = BY_CATEGORY[path[0]];
  return 'value' in node && type ? { ...copy, type } : copy;
}

/** Style Dictionary's values by path. It does not list tokens inside tokens. */
async function judge(name: string) {
  const dictionary = new StyleDictionary({
    source: [`${corpusFolder(name)}/**/*.json`],
    log: { verbosity: 'silent', warnings: 'disabled' },
    hooks: { preprocessors: { typed: (tokens) => typed(tokens) } },
    preprocessors: ['typed'],
    platforms: {
      all: { transforms: ['size/rem', 'time/seconds', 'color/css'] },
    },
  });
  const { tokens } = await dictionary.getPlatformTokens('all');
  const values = new Map<string, unknown>();
  const walk = (node, path: string[]) => {
    if (typeof node !== 'object' || node === null) return;
    if ('value' in node) values.set(path.join('.'), node.value);
    for (const [key, inner] of Object.entries(node)) {
      if (['value', 'original', 'attributes'].includes(key)) continue;
      walk(inner, [...path, key]);
    }
  };
  walk(tokens, []);
  return values;
}

const close = (a: number, b: number) => Math.abs(a - b) < 0.006;

const withHexColors = (text: string) =>
  text.replace(/rgba\([^)]*\)/g, (color) => formatHex8(color));

function agrees(got, want: string): boolean {
  if (typeof got === 'string') {
    // A variable holds one font, the first of a stack.
    const forms = [want, want.split(',')[0]];
    return forms.map(withHexColors).includes(withHexColors(got));
  }
  if (typeof got === 'number') {
    return close(got, parseFloat(want) * (want.endsWith('rem') ? 16 : 1));
  }
  if (got.easingFunctionCubicBezier) {
    const points = Object.values<number>(got.easingFunctionCubicBezier);
    const curve = { 'ease-out': [0, 0, 0.58, 1] }[want];
    return curve.every((point, index) => close(point, points[index]));
  }
  const { r, g, b, alpha: a = 1 } = converter('rgb')(want);
  return Object.entries({ r, g, b, a }).every(([key, n]) => close(got[key], n));
}

describe.each(listCases('style-dictionary'))('%s', (name) => {
  it('is in Figma as Style Dictionary resolves it, or listed with a reason', async () => {
    const files = loadCase(name);
    const reading = readTokens(files);
    expect(reading.format).toBe('Style Dictionary');
    expect(reading.findings.length).toBeLessThan(15);
    for (const { file, line, column } of reading.findings) {
      expect(file && line && column).toBeTruthy();
    }

    const figma = await openSession();
    const { rows } = await figma.push(files);
    const wanted = await judge(name);
    const byPath = new Map(
      rows.map((row) => [row.path.replace(/\.\$root$/, ''), row]),
    );
    expect([...byPath.keys()].sort()).toEqual([...wanted.keys()].sort());

    const ids = new Map(figma.variables().map((each) => [each.name, each.id]));
    const styles = await figma.designer.getLocalEffectStylesAsync();
    const paints = await figma.designer.getLocalPaintStylesAsync();
    const wrong = [];
    let listed = 0;
    for (const [path, row] of byPath) {
      const want = String(wanted.get(path));
      const style = styles.find((each) => each.name === row.name);
      const paint = paints.find((each) => each.name === row.name);
      if (row.status !== 'new') {
        expect(row.reason.message).toBeTruthy();
        listed++;
      } else if (paint) {
        const colors = want.match(/#\w+|rgba?\([^()]*\)/g);
        const stops = paint.paints[0].gradientStops;
        expect(stops).toHaveLength(colors.length);
        if (!stops.every(({ color }, index) => agrees(color, colors[index])))
          wrong.push(path);
      } else if (style) {
        const [{ offset, radius, color }] = style.effects;
        const [x, y, blur, ...rest] = want.split(' ');
        const got = [offset.x, offset.y, radius, color];
        const parts = [x, y, blur, rest.join(' ')];
        if (!parts.every((part, at) => agrees(got[at], part))) wrong.push(path);
      } else {
        const got = figma.resolveId(ids.get(row.name));
        if (!agrees(got, want)) wrong.push({ path, got, want });
      }
    }
    expect(wrong.slice(0, 10)).toEqual([]);
    expect(listed).toBeLessThan(rows.length / 100);
    expect((await figma.push(files, { prune: true })).writes).toBe(0);
  });
});
