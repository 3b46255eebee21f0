import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { permutateThemes, register } from '@tokens-studio/sd-transforms';
import { parse, rgb } from 'culori';
import StyleDictionary from 'style-dictionary';
import { onTestFinished } from 'vitest';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { WRITERS } from '../../../../src/core/formats/write/writers';
import { groupBy } from '../../../../src/core/model/data/group-by';
import { rgbOf } from '../../../../src/core/model/tokens/color-spaces';
import { familiesOf } from '../../../../src/core/model/tokens/font-stack';
import { FONT_WEIGHTS } from '../../../../src/core/model/tokens/font-weights';
import { TokenResolver } from '../../../../src/core/model/tokens/resolve-token';

register(StyleDictionary);

export const TRANSFORMS = [
  'ts/resolveMath',
  'ts/opacity',
  'ts/size/lineheight',
  'ts/typography/fontWeight',
  'ts/color/css/hexrgba',
  'ts/color/modifiers',
];

/** Some files' tokens, what the writer makes of them, and how that reads. */
export function toStudio(input) {
  const given = readTokens(input).tokens;
  const { files, findings } = WRITERS['tokens-studio'].write(given, {
    ids: false,
    remBase: 16,
  });
  const json = Object.fromEntries(
    files.map(({ path, text }) => [path, JSON.parse(text)]),
  );
  const back = readTokens(
    files.map(({ path, text }) => textFile(`out/${path}`, text)),
  );
  return { given, files, json, findings, back };
}

const near = (a, b, step = 1e-3) =>
  Math.abs(a - b) <= step * Math.max(1, Math.abs(a));
const SHADOW_KEYS = { offsetX: 'x', offsetY: 'y' };

function isSameColor(value, text) {
  const color = rgb(parse(String(text)));
  if (!color) return false;
  const { r, g, b, alpha = 1 } = color;
  const clamped = (part) => Math.min(Math.max(part, 0), 1);
  const wanted = [...rgbOf(value), value.alpha];
  return [r, g, b, alpha].every((part, index) =>
    near(clamped(part), clamped(wanted[index]), 0.005),
  );
}

function isSameLength({ value, unit }, text) {
  const [, amount, given] =
    /^(-?[\d.]+(?:e-?\d+)?)([a-z%]*)$/.exec(String(text)) ?? [];
  if (unit === 'em' && given === '%') return near(value * 100, Number(amount));
  return (
    near(value, Number(amount)) && (value === 0 || unit === (given || 'px'))
  );
}

/** Whether sd-transforms' result is our resolved value. */
function agrees(value, got) {
  if (got === undefined) return false;
  switch (value.kind) {
    case 'color':
      return isSameColor(value, got);
    case 'dimension':
    case 'duration':
      return isSameLength(value, got);
    case 'number':
      return near(value.value, Number(got));
    case 'fontWeight':
      return (FONT_WEIGHTS.get(value.value) ?? value.value) === parseInt(got);
    case 'fontFamily':
      return String(familiesOf(value.value)) === String(familiesOf(got));
    case 'cubicBezier':
      return got === `cubic-bezier(${value.value.join(', ')})`;
    case 'composite':
      return Object.entries(value.parts).every(([name, part]) =>
        name === 'inset'
          ? part.value === (got.type === 'innerShadow')
          : agrees(part, got[name] ?? got[SHADOW_KEYS[name]]),
      );
    case 'list':
      if (typeof got !== 'string')
        return value.items.every((item, index) => agrees(item, got[index]));
      return (
        [...got.matchAll(/(#\w+|\w+\([^()]*\)) ([\d.]+)%/g)]
          .map(([, color, share]) => ({ color, position: Number(share) / 100 }))
          .filter((stop, index) => agrees(value.items[index], stop)).length ===
        value.items.length
      );
    default:
      return (
        String(value.text ?? value.value).replace(/\s/g, '') ===
        String(got).replace(/\s/g, '')
      );
  }
}

/** Builds the sets as sd-transforms' manual does. It throws on a broken reference. */
async function build(folder: string, sets: string[]) {
  const dictionary = new StyleDictionary({
    source: sets.map((set) => join(folder, `${set}.json`)),
    usesDtcg: true,
    preprocessors: ['tokens-studio'],
    log: { verbosity: 'silent', warnings: 'disabled' },
    platforms: {
      judge: {
        transforms: TRANSFORMS,
      },
    },
  });
  return dictionary.exportPlatform('judge');
}

/** A theme of each group: every combination if they are few, else each theme with the others' first. */
function choicesOf(themes) {
  const groups = [...groupBy(themes, ({ group }) => group).values()];
  if (groups.reduce((product, { length }) => product * length, 1) <= 12)
    return groups.reduce(
      (choices, group) =>
        choices.flatMap((some) => group.map((theme) => [...some, theme])),
      [[]],
    );
  const firsts = groups.map(([first]) => first);
  return [
    firsts,
    ...groups.flatMap((group, index) =>
      group.slice(1).map((theme) => firsts.with(index, theme)),
    ),
  ];
}

/** The references that break when a theme is the only one chosen. */
function unresolvedIn({ name, selectedTokenSets }, json): string[] {
  const sets = Object.keys(selectedTokenSets).map((set) => json[`${set}.json`]);
  const paths = new Set(JSON.stringify(sets).match(/(?<=\{)[^{}"]+(?=\})/g));
  return [...paths]
    .filter(
      (path) =>
        !sets.some((set) =>
          path.split('.').reduce((group, key) => group?.[key], set),
        ),
    )
    .map((path) => `${path} is not in the sets of ${name}`);
}

/** Where sd-transforms resolves the written files otherwise than Lockstep does the input. */
export async function judgeStudio({ given, files, json, findings }) {
  const folder = mkdtempSync(join(tmpdir(), 'lockstep-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const { path, text } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const themes = json['$themes.json'];
  const told = new Set(
    findings
      .filter(({ severity, mode }) => severity !== 'info' && !mode)
      .map(({ path }) => path),
  );
  const resolver = new TokenResolver(given);
  const wrong = themes.flatMap((theme) => unresolvedIn(theme, json));
  let compared = 0;
  for (const chosen of choicesOf(themes)) {
    const modes = new Map(chosen.map(({ group, name }) => [group, name]));
    const [sets] = Object.values(permutateThemes(chosen));
    const result = await build(folder, sets);
    for (const token of given.tokens.values()) {
      const definition = resolver.definition(token, modes, false);
      const value = resolver.resolve(definition?.value, modes);
      if (!value || told.has(token.path)) continue;
      const node = token.segments.reduce(
        (group, key) => group?.[key.replaceAll('.', '_')],
        result,
      );
      const got = (node?.$root ?? node)?.$value;
      compared++;
      if (!agrees(value, got))
        wrong.push(
          `${token.path} in ${[...modes.values()]}: ${JSON.stringify(got)} for ${JSON.stringify(value)}`,
        );
    }
  }
  return { wrong, compared };
}
