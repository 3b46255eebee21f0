import { describe, expect, it } from 'vitest';
import { openSession } from '../../../figma-session';
import { plain, resolver, themed, typed } from '../../../token-files';

describe('mode coverage', () => {
  it('makes both modes explicit when only dark overrides the base', async () => {
    const figma = await openSession();
    await figma.push(themed({}, { x: 2 }, { x: 1 }));
    expect(figma.values('x')).toEqual({ light: '1', dark: '2' });
    expect(await figma.states('x')).toEqual({
      light: 'explicit',
      dark: 'explicit',
    });
  });

  it.each([
    ['dark', themed({ x: 5 }, {})],
    ['light', themed({}, { x: 5 })],
  ])(
    'pushes a token that lacks %s, and reports that mode',
    async (mode, files) => {
      const figma = await openSession();
      const { findings } = await figma.push(files, { prune: true });
      expect(findings).toMatchObject([
        { code: 'MISSING_MODE_VALUES', path: 'x', mode },
      ]);
      expect(figma.values('x')).toEqual({ light: '5', dark: '5' });
      expect((await figma.states('x'))[mode]).toBe('missing');
      expect((await figma.push(files, { prune: true })).writes).toBe(0);
    },
  );

  it('turns a missing mode explicit when the repo gives the very same value', async () => {
    const figma = await openSession();
    await figma.push(themed({ x: 5 }, {}));
    await figma.push(themed({ x: 5 }, { x: 5 }));
    expect(await figma.states('x')).toEqual({
      light: 'explicit',
      dark: 'explicit',
    });
    expect(
      figma.record('x').sharedPluginData?.lockstep?.coverage,
    ).toBeUndefined();
  });

  it('marks a mode missing when the repo drops its value', async () => {
    const figma = await openSession();
    await figma.push(themed({ x: 1 }, { x: 2 }));
    await figma.push(themed({ x: 1 }, {}));
    expect(figma.values('x').dark).toBe('1');
    expect((await figma.states('x')).dark).toBe('missing');
  });

  it('makes a fallback follow its mode', async () => {
    const figma = await openSession();
    const $extensions = {
      lockstep: { fallbackReason: 'Print only; fallback to light.' },
    };
    const files = ($value) =>
      themed({ x: { $type: 'number', $value, $extensions } }, {});
    expect((await figma.push(files(1))).findings).toEqual([]);
    await figma.push(files(2));
    expect(figma.values('x')).toEqual({ light: '2', dark: '2' });
    expect((await figma.states('x')).dark).toBe('fallback');
  });

  it('takes a changed or dropped fallback reason for a change in the repo', async () => {
    const figma = await openSession();
    const files = (fallbackReason?) =>
      themed(
        {
          x: typed('number', 1, {
            $extensions: { lockstep: { fallbackReason } },
          }),
        },
        {},
      );
    await figma.push(files('Print only; fallback to light.'));
    const { summary } = await figma.push(files('Unused; fallback to light.'));
    expect(summary).toMatchObject({ updated: 1, conflicts: 0 });
    await figma.push(files());
    expect((await figma.states('x')).dark).toBe('missing');
  });

  it('fills a missing mode of a new collection from the default mode', async () => {
    const figma = await openSession();
    const theme = { light: { x: 1 }, dark: { x: 2 }, dim: {} };
    await figma.push(resolver(null, { theme }));
    expect(figma.values('x')).toEqual({ light: '1', dark: '2', dim: '1' });
  });

  it('keeps a mode added in Figma missing through later pushes', async () => {
    const figma = await openSession();
    await figma.push(themed({ x: 1 }, { x: 2 }));
    figma.collection('theme').addMode('dim');
    expect((await figma.push(themed({ x: 1 }, { x: 2 }))).writes).toBe(0);
    await figma.push(themed({ x: 3 }, { x: 2 }));
    expect((await figma.states('x')).dim).toBe('missing');
  });
});

describe('modes', () => {
  it('reports another default mode', async () => {
    const figma = await openSession();
    figma.addCollection('theme', ['dark', 'light']);
    const { codes } = await figma.push(themed({ x: 1 }, { x: 2 }));
    expect(codes).toEqual(['DEFAULT_MODE_DIFFERS']);
    expect(figma.values('x')).toEqual({ dark: '2', light: '1' });
  });

  it('does not bring back a mode deleted in Figma, unless asked', async () => {
    const figma = await openSession();
    const files = themed({ x: 1 }, { x: 2 });
    await figma.push(files);
    figma.collection('theme').removeMode(figma.modesOf('x')[1].modeId);
    const { codes, writes, collections } = await figma.push(files);
    expect({ codes, writes }).toEqual({
      codes: ['MODE_DELETED_IN_FIGMA'],
      writes: 0,
    });
    await figma.push(files, {
      sides: new Map([[collections[0].modes[1].key, 'repo']]),
    });
    expect(figma.values('x')).toEqual({ light: '1', dark: '2' });
  });

  it.each([
    ['its new name where half', { a: 1, b: 2, c: 7, d: 8 }, ['light', 'night']],
    [
      'another where a quarter',
      { a: 1, b: 6, c: 7, d: 8 },
      ['light', 'dark', 'night'],
    ],
  ])(
    'takes a mode that replaces one for %s of the values are the same',
    async (_, night, modes) => {
      const figma = await openSession();
      const light = { a: 0, b: 0, c: 0, d: 0 };
      await figma.push(themed(light, { a: 1, b: 2, c: 3, d: 4 }));
      await figma.push(resolver(null, { theme: { light, night } }));
      expect(Object.keys(figma.values('d'))).toEqual(modes);
      expect(figma.values('d').night).toBe('8');
    },
  );

  it('shortens a name that is too long for Figma, and says so', async () => {
    const figma = await openSession();
    const long = 'dark-with-high-contrast-for-outdoor-displays';
    const files = resolver(null, {
      theme: { light: { x: 1 }, [long]: { x: 2 } },
    });
    const { findings } = await figma.push(files);
    const { name } = figma.modesOf('x')[1];
    expect(name.length).toBeLessThanOrEqual(40);
    expect(findings).toMatchObject([
      {
        code: 'MODE_NAME_SHORTENED',
        mode: long,
        message: expect.stringContaining(`"${name}"`),
      },
    ]);
    expect((await figma.push(files)).writes).toBe(0);
  });

  it('removes a dropped mode only on request, and never an edited one unasked', async () => {
    const figma = await openSession();
    const modes = { light: { x: 1 }, dark: { x: 2 } };
    await figma.push(
      resolver(null, { theme: { ...modes, dim: { x: 3 }, sepia: { x: 4 } } }),
    );
    figma.edit('x', 9, 'sepia');
    const files = resolver(null, { theme: modes });
    expect((await figma.push(files)).writes).toBe(0);
    expect((await figma.push(files, { prune: true })).codes).toEqual([
      'CONFLICT',
    ]);
    expect(figma.values('x')).toEqual({ light: '1', dark: '2', sepia: '9' });
    expect((await figma.push(files, { prune: true })).writes).toBe(0);
  });

  it('removes an edited mode once the repo is picked, and forgets it', async () => {
    const figma = await openSession();
    const modes = { light: { x: '1rem' }, dark: { x: '2rem' } };
    await figma.push(
      resolver(null, { theme: { ...modes, dim: { x: '3rem' } } }),
    );
    figma.edit('x', 9, 'dim');
    const { modeId } = figma.modesOf('x')[2];
    const files = resolver(null, { theme: modes });
    const { key } = (await figma.preview(files)).collections[0].modes[2].cell;
    await figma.push(files, { sides: new Map([[key, 'repo']]) });
    expect(figma.values('x')).toEqual({ light: '16', dark: '32' });
    const records = Object.values(
      figma.collections()[0].sharedPluginData.lockstep,
    );
    expect(records.join()).not.toContain(`"${modeId}"`);
  });
});

describe('a plan that allows fewer modes', () => {
  const names = ['a', 'b', 'c', 'd', 'e'];
  const files = resolver(null, {
    theme: Object.fromEntries(
      names.map((name, n) => [name, { x: n, use: '{x}' }]),
    ),
  });

  it('restores the file and tells the limit', async () => {
    const figma = await openSession({ maxModes: 1 });
    const before = figma.saved();
    await expect(figma.push(files)).rejects.toMatchObject({
      code: 'MODE_LIMIT',
      details: { limit: 1, restored: true },
    });
    expect(figma.saved()).toEqual(before);
  });

  it('pushes the picked modes, and remembers them', async () => {
    const figma = await openSession({ maxModes: 1 });
    const { findings } = await figma.push(files, {
      fits: new Map([['theme', { kind: 'only', modes: ['c'] }]]),
    });
    expect(findings).toMatchObject([
      {
        code: 'MODES_NOT_PUSHED',
        message: expect.stringContaining('without a, b, d, e'),
      },
    ]);
    expect(figma.values('x')).toEqual({ c: '2' });
    expect((await figma.push(files)).writes).toBe(0);
  });

  it('reuses the one mode when another is picked', async () => {
    const figma = await openSession({ maxModes: 1 });
    for (const mode of ['c', 'e']) {
      await figma.push(files, {
        fits: new Map([['theme', { kind: 'only', modes: [mode] }]]),
      });
    }
    expect(figma.values('x')).toEqual({ e: '4' });
  });

  it('makes a collection for each mode, and remembers that', async () => {
    const figma = await openSession({ maxModes: 1 });
    await figma.push(files, { fits: new Map([['theme', { kind: 'split' }]]) });
    expect(figma.collections()).toHaveLength(5);
    expect(figma.resolve('theme:use')).toBe(0);
    expect(figma.resolve('theme (d):use')).toBe(3);
    expect((await figma.push(files)).writes).toBe(0);
  });
});

it('offers a push without motion types where Figma gates them', async () => {
  const figma = await openSession({ motionTypes: false });
  const files = plain({ a: 1, fast: { $type: 'duration', $value: '90ms' } });
  await expect(figma.push(files)).rejects.toMatchObject({
    code: 'TYPE_UNAVAILABLE',
  });
  expect(figma.names()).toEqual([]);
  expect((await figma.push(files, { withoutMotion: true })).codes).toEqual([
    'MOTION_LEFT_OUT',
  ]);
  expect(figma.names()).toEqual(['a']);
});
