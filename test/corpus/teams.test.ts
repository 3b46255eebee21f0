import { formatHex } from 'culori';
import { describe, expect, it } from 'vitest';
import { readTokens } from '../../src/core/formats/read/read-tokens';
import { openSession } from '../figma-session';
import { loadSample } from './corpus';

interface Team {
  name: string;
  /** Of the collections that have several. */
  modes: string[][];
  /** A variable's name, the mode to resolve it in, and its value there. */
  values: [string, string | undefined, string][];
}

const TEAMS: Team[] = [
  {
    name: 'figma-action',
    modes: [
      ['Brutal Theme', 'Modern Theme'],
      ['Light', 'Dark'],
    ],
    values: [
      ['color/gray/50', 'Modern Theme', '#f1f1f1'],
      ['color/gray/50', 'Brutal Theme', '#eedeff'],
    ],
  },
  {
    name: 'patternfly',
    modes: [
      [
        'light',
        'dark',
        'glass',
        'glass-dark',
        'highcontrast',
        'highcontrast-dark',
      ],
    ],
    values: [
      ['global/background/color/primary/default', 'light', '#ffffff'],
      ['global/background/color/primary/default', 'dark', '#292929'],
    ],
  },
  {
    name: 'kong-themes',
    modes: [
      [
        'classic-day',
        'classic-night',
        'electric-lime-day',
        'electric-lime-day-high-contrast',
        'electric-lime-night',
        'electric-lime-night-high-contrast',
      ],
    ],
    values: [
      ['kui-color-background', 'classic-day', '#ffffff'],
      ['kui-color-background', 'classic-night', '#000000'],
    ],
  },
  {
    name: 'koobiq',
    modes: [['light', 'dark']],
    values: [['accordion/size/item/header/height', undefined, '36']],
  },
  {
    name: 'leo',
    modes: [
      ['desktop', 'mobile'],
      ['light', 'dark'],
    ],
    values: [
      ['color/container/background', 'dark', '#1c1c1d'],
      ['radius/m', undefined, '8'],
    ],
  },
  {
    name: 'open-props',
    modes: [['light', 'dark']],
    values: [
      ['surface/1', 'light', '#f8f9fa'],
      ['surface/1', 'dark', '#212529'],
    ],
  },
];

const shown = (value) =>
  typeof value === 'object'
    ? formatHex({ ...value, mode: 'rgb' })
    : String(value);

describe.each(TEAMS)('$name', ({ name, modes, values }) => {
  const files = loadSample(`teams/${name}`);
  const reading = readTokens(files);

  it('pushes with no config and no error, and again with no write', async () => {
    const figma = await openSession({ maxModes: 40 });
    const first = await figma.push(files);
    expect(first.findings.filter((f) => f.severity === 'error')).toEqual([]);
    const moded = figma.collections().filter((one) => one.modes.length > 1);
    expect(moded.map((one) => one.modes.map((mode) => mode.name))).toEqual(
      modes,
    );
    for (const [variable, mode, value] of values) {
      const home = moded.find((one) => one.modes.some((m) => m.name === mode));
      const chosen = home ? { [home.name]: mode } : {};
      expect([variable, shown(figma.resolve(variable, chosen))]).toEqual([
        variable,
        value,
      ]);
    }
    expect((await figma.push(files)).writes).toBe(0);
  });

  it('reads the same, with nothing assumed, by the settings that it gives', () => {
    const again = readTokens(files, {
      settings: reading.understanding.settings,
    });
    expect(again.findings.filter(({ code }) => code === 'ASSUMED')).toEqual([]);
    expect(again.tokens.collections).toEqual(reading.tokens.collections);
    expect(again.tokens.tokens).toEqual(reading.tokens.tokens);
  });
});
