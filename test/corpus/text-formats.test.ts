import { lint } from '@google/design.md/linter';
import { converter, parse } from 'culori';
import { describe, expect, test } from 'vitest';
import { readTokens } from '../../src/core/formats/read/read-tokens';
import { openSession } from '../figma-session';
import { listCases, loadCase } from './corpus';

const KINDS = ['design-md', 'designtoken-md', 'layout-md', 'css'];
const textOf = (name: string) =>
  new TextDecoder().decode(loadCase(name)[0].bytes);

async function pushed(name: string) {
  const session = await openSession();
  const plan = await session.push(loadCase(name));
  return { session, plan };
}

/** Compares with plain CSS text, and tells whether the text was of a kind it knows. */
function expectValue(got, text: string, label: string) {
  const css = /^[\d.]+ [\d.]+% [\d.]+%$/.test(text) ? `hsl(${text})` : text;
  const color =
    /[#(]|^transparent$/.test(css) && !/\) |\),/.test(css) && parse(css);
  const [, amount, unit] = /^(-?[\d.]+)(px|rem|)$/.exec(text) ?? [];
  if (color) {
    const { r, g, b, alpha = 1 } = converter('rgb')(color);
    // How a colour outside sRGB is brought in is tested with the push.
    if ([r, g, b].some((channel) => channel < 0 || channel > 1)) return false;
    for (const [key, want] of Object.entries({ r, g, b, a: alpha })) {
      expect(got[key], label).toBeCloseTo(want, 2);
    }
  } else if (amount) {
    expect(got, label).toBeCloseTo(
      Number(amount) * (unit === 'rem' ? 16 : 1),
      3,
    );
  }
  return Boolean(color || amount);
}

describe.each(KINDS.flatMap(listCases))('%s', (name) => {
  test('every token is in Figma or listed, and a second push writes nothing', async () => {
    const { session, plan } = await pushed(name);
    const reading = readTokens(loadCase(name));
    const styles = (
      await Promise.all([
        session.designer.getLocalTextStylesAsync(),
        session.designer.getLocalEffectStylesAsync(),
      ])
    )
      .flat()
      .map((style) => style.name);
    const names = [...session.names(), ...styles];
    const listed = new Set(plan.findings.map(({ path }) => path));
    const absent = [...reading.tokens.tokens.values()].filter(
      ({ path, segments }) => {
        const own = segments.filter((segment) => segment !== '$root').join('/');
        return (
          !listed.has(path) &&
          !names.some((at) => at === own || at.startsWith(`${own}/`))
        );
      },
    );
    expect(reading.tokens.tokens.size).toBeGreaterThan(15);
    expect(absent.map(({ path }) => path)).toEqual([]);
    expect(
      reading.findings.filter((at) => at.severity === 'error' || !at.column),
    ).toEqual([]);
    expect((await session.push(loadCase(name))).writes).toBe(0);
  });
});

const hasFrontMatter = (name: string) => textOf(name).startsWith('---');

test.each(listCases('design-md').filter(hasFrontMatter))(
  '%s agrees with the format’s own tool',
  async (name) => {
    const { session } = await pushed(name);
    const { tokens } = readTokens(loadCase(name)).tokens;
    // The tool refuses a description that is not valid YAML.
    const { designSystem } = lint(
      textOf(name).replace(/^description:.*$/m, ''),
    );
    const compare = (label: string, want) => {
      if (want.type === 'color') {
        expectValue(session.resolve(label), want.hex, label);
      } else if (want.type === 'dimension') {
        expectValue(session.resolve(label), `${want.value}${want.unit}`, label);
      } else {
        expect(tokens.has(label.replaceAll('/', '.')), label).toBe(true);
      }
    };
    expect(designSystem.colors.size).toBeGreaterThan(0);
    for (const section of ['colors', 'rounded', 'spacing']) {
      for (const [key, want] of designSystem[section])
        compare(`${section}/${key}`, want);
    }
    for (const [key, { properties }] of designSystem.components) {
      for (const [part, want] of properties)
        compare(`components/${key}/${part}`, want);
    }
    for (const [key, { fontSize, fontWeight }] of designSystem.typography) {
      expect(tokens.get(`typography.${key}`).values.get('Value')).toMatchObject(
        {
          value: {
            parts: {
              fontSize: { value: fontSize.value, unit: fontSize.unit },
              fontWeight: { value: fontWeight },
            },
          },
        },
      );
    }
  },
);

test.each(['css', 'layout-md'].flatMap(listCases))(
  '%s has the values that its properties are written with',
  async (name) => {
    const { session } = await pushed(name);
    const { tokens } = readTokens(loadCase(name)).tokens;
    const byName = new Map(
      [...tokens.values()].map((at) => [at.figma?.codeSyntax.WEB, at]),
    );
    const text = textOf(name);
    const dark = /\.dark \{[^}]*\}/.exec(text);
    let compared = 0;
    for (const match of text.matchAll(
      /(?<=\s)(--[\w-]+):\s+(.+?)(?=;|\s{2}|\s\/\*|\n)/g,
    )) {
      const token = byName.get(`var(${match[1]})`);
      expect(token, match[1]).toBeDefined();
      const label = token.segments.filter((at) => at !== '$root').join('/');
      if (
        !['color', 'dimension'].includes(token.type) ||
        !session.names().includes(label)
      )
        continue;
      const isDark =
        dark &&
        match.index > dark.index &&
        match.index < dark.index + dark[0].length;
      const got = session.resolve(label, { theme: isDark ? 'dark' : 'light' });
      if (expectValue(got, match[2], label)) compared++;
    }
    expect(compared).toBeGreaterThan(20);
  },
);

test.each([
  ...listCases('designtoken-md'),
  ...listCases('design-md').filter((name) => !hasFrontMatter(name)),
])('%s has the value of each bullet with a bold name', async (name) => {
  const { session } = await pushed(name);
  const { tokens } = readTokens(loadCase(name)).tokens;
  const byLine = new Map();
  for (const { segments, values } of tokens.values()) {
    for (const [theme, entry] of values)
      byLine.set(entry['source'].line, { label: segments.join('/'), theme });
  }
  const bullet =
    /^- \*\*[^*]+\*\* (?:\(`)?(#\w+|rgba\([^)]*\)|\d+px)(`\)| \(|$)/;
  for (const [index, line] of textOf(name).split('\n').entries()) {
    const want = bullet.exec(line)?.[1];
    if (!want) continue;
    const { label, theme } = byLine.get(index + 1);
    expect(expectValue(session.resolve(label, { theme }), want, line)).toBe(
      true,
    );
  }
});
