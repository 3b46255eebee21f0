import { describe, expect, it } from 'vitest';
import { BLUE, GREEN, openSession, RED } from '../figma-session';
import { plain } from '../token-files';
import { contentOf, exportFrom, filesFrom, visibleSteps } from './exporting';

async function theme(modes = ['Light', 'Dark']) {
  const figma = await openSession();
  figma.addCollection('Theme', modes);
  return figma;
}

/** Checks that an export rebuilds the file elsewhere, and changes nothing at home. */
async function expectRoundTrip(figma, formats = ['dtcg', 'contract']) {
  for (const format of formats) {
    const { files } = await exportFrom(figma, format);
    const other = await openSession();
    other.file.colorProfile = figma.file.colorProfile;
    const { findings } = await other.push(files);
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(contentOf(other)).toEqual(contentOf(figma));
    expect(visibleSteps(await figma.preview(files, { prune: true }))).toEqual(
      [],
    );
  }
}

describe('paths', () => {
  it('gives a plain variable a path under its collection, and no $extensions', async () => {
    const figma = await theme(['Mode 1']);
    figma.addVariable('Theme', 'gap/small', 'FLOAT', 33.6);
    const { json } = await exportFrom(figma);
    expect(json('theme.tokens.json')).toEqual({
      theme: { gap: { small: { $type: 'number', $value: 33.6 } } },
    });
    await expectRoundTrip(figma);
  });

  it('keeps letters of any script, and never merges two names', async () => {
    const figma = await theme(['Mode 1']);
    const names = [
      'Text Color',
      'text-color',
      'text color',
      'Größe/大',
      '!!!',
      '???',
    ];
    names.forEach((name, n) => figma.addVariable('Theme', name, 'FLOAT', n));
    const { tokens } = await exportFrom(figma);
    expect(
      [...tokens.tokens.values()].map((at) => [at.path, at.figma.name]),
    ).toEqual([
      ['theme._', '!!!'],
      ['theme._-2', '???'],
      ['theme.größe.大', 'Größe/大'],
      ['theme.text-color', undefined],
      ['theme.text-color-2', 'Text Color'],
      ['theme.text-color-3', 'text color'],
    ]);
    await expectRoundTrip(figma);
  });

  it('writes a name that is also a group as $root, with the same bytes in either order', async () => {
    const texts = [];
    for (const names of [
      ['border', 'border/soft'],
      ['border/soft', 'border'],
    ]) {
      const figma = await theme(['Mode 1']);
      for (const name of names)
        figma.addVariable('Theme', name, 'FLOAT', name.length);
      figma.addVariable('Theme', 'use', 'FLOAT', figma.alias('border'));
      texts.push((await exportFrom(figma)).texts);
      await expectRoundTrip(figma);
    }
    expect(texts[1]).toEqual(texts[0]);
    expect(JSON.parse(texts[0]['theme.tokens.json']).theme).toMatchObject({
      border: { $root: { $value: 6 }, soft: { $value: 11 } },
      use: { $value: '{theme.border.$root}' },
    });
  });

  it('keeps collections and modes that share a name apart, and an empty collection', async () => {
    const figma = await theme(['Dark', 'Dark']);
    figma.addVariable('Theme', 'a', 'FLOAT', 1, 2);
    const twin = figma.addCollection('Twin');
    figma.addVariable('Twin', 'b', 'FLOAT', 3);
    twin.name = 'Theme';
    figma.addCollection('Empty').hiddenFromPublishing = true;
    await expectRoundTrip(figma);
  });
});

describe('types', () => {
  it('infers them from scopes, along aliases', async () => {
    const figma = await theme(['Mode 1']);
    const add = (name, type, value, scopes?) => {
      const variable = figma.addVariable('Theme', name, type, value);
      if (scopes) variable.scopes = scopes;
    };
    add('eight', 'FLOAT', 8);
    add('gap', 'FLOAT', figma.alias('eight'), ['GAP']);
    add('veil', 'FLOAT', 0.5, ['OPACITY']);
    add('weight', 'FLOAT', 600, ['FONT_WEIGHT']);
    add('family', 'STRING', 'Inter', ['FONT_FAMILY']);
    add('line-height', 'FLOAT', 1.5);
    const { json } = await exportFrom(figma);
    expect(json('theme.tokens.json').theme).toMatchObject({
      eight: { $type: 'dimension', $value: { value: 8, unit: 'px' } },
      gap: { $type: 'dimension', $value: '{theme.eight}' },
      veil: { $type: 'number', $value: 0.5 },
      weight: { $type: 'fontWeight', $value: 600 },
      family: { $type: 'fontFamily', $value: 'Inter' },
    });
    await expectRoundTrip(figma);
  });

  it('exports booleans, strings, timings, easings and composed colours', async () => {
    const figma = await theme();
    figma.addVariable('Theme', 'on', 'BOOLEAN', true, false);
    figma.addVariable('Theme', 'text', 'STRING', 'Hi {theme.on}', '');
    figma.addVariable('Theme', 'time', 'TIMING', 0.15, 2);
    const spring = {
      type: 'CUSTOM_SPRING',
      easingFunctionSpring: { bounce: 0.3 },
    };
    figma.addVariable('Theme', 'ease', 'EASING', { type: 'EASE_IN' }, spring);
    figma.addVariable('Theme', 'red', 'COLOR', RED, BLUE);
    figma.addVariable('Theme', 'half', 'FLOAT', 50, 25);
    const [color, opacity] = [figma.alias('red'), figma.alias('half')];
    figma.addVariable(
      'Theme',
      'veil',
      'COLOR',
      { color, opacity: 12 },
      { color: GREEN, opacity },
    );
    const { json } = await exportFrom(figma);
    expect(json('theme.light.tokens.json').theme).toMatchObject({
      on: {
        $type: 'number',
        $value: 1,
        $extensions: { 'com.figma.type': 'boolean' },
      },
      time: { $type: 'duration', $value: { value: 150, unit: 'ms' } },
      veil: { $value: { components: [1, 0, 0], alpha: 0.12 } },
    });
    expect(json('theme.dark.tokens.json').theme.veil.$value.alpha).toBe(0.25);
    await expectRoundTrip(figma);
  });

  it('names the colour space of a P3 document', async () => {
    const figma = await theme(['Mode 1']);
    figma.file.colorProfile = 'DISPLAY_P3';
    figma.addVariable('Theme', 'red', 'COLOR', { r: 1, g: 0.1, b: 0, a: 0.3 });
    expect(
      (await exportFrom(figma)).json('theme.tokens.json').theme.red.$value,
    ).toEqual({
      colorSpace: 'display-p3',
      components: [1, 0.1, 0],
      alpha: 0.3,
    });
    await expectRoundTrip(figma);
  });
});

describe('references', () => {
  it('writes one reference from a one-mode variable into two modes', async () => {
    const figma = await theme();
    figma.addVariable('Theme', 'bg', 'COLOR', RED, BLUE);
    figma.addCollection('Parts');
    figma.addVariable('Parts', 'card', 'COLOR', figma.alias('bg'));
    const { json, files } = await exportFrom(figma);
    expect(json('parts.tokens.json').parts.card.$value).toBe('{theme.bg}');
    const other = await openSession();
    await other.push(files);
    expect(
      ['Light', 'Dark'].map((Theme) => other.resolve('card', { Theme })),
    ).toEqual([RED, BLUE]);
  });

  it('brings along what a picked collection refers to, and says so', async () => {
    const figma = await theme();
    figma.addVariable('Theme', 'bg', 'COLOR', RED, BLUE);
    figma.addVariable('Theme', 'unused', 'COLOR');
    const { id } = figma.addCollection('Parts');
    figma.addVariable('Parts', 'card', 'COLOR', figma.alias('bg'));
    const { tokens, findings } = await exportFrom(figma, 'dtcg', {
      collectionIds: new Set([id]),
    });
    expect([...tokens.tokens.keys()]).toEqual(['parts.card', 'theme.bg']);
    expect(findings).toMatchObject([{ code: 'REFERENCED_INCLUDED' }]);
  });

  it('names an alias whose target is gone, and exports the rest', async () => {
    const figma = await theme();
    const gone = figma.addVariable('Theme', 'gone', 'COLOR');
    figma.addVariable('Theme', 'half', 'COLOR', RED, figma.alias('gone'));
    figma.addVariable(
      'Theme',
      'whole',
      'COLOR',
      figma.alias('gone'),
      figma.alias('gone'),
    );
    const { id } = gone;
    gone.remove();
    const { tokens, findings, files } = await exportFrom(figma);
    expect([...tokens.tokens.keys()]).toEqual(['theme.half']);
    expect(findings[0]).toMatchObject({
      code: 'DANGLING_ALIAS',
      path: 'theme.half',
      mode: 'Dark',
    });
    expect(findings[0].message).toContain(id);
    expect(visibleSteps(await figma.preview(files))).toEqual([]);
  });

  it('links a library set where the library is, and copies it elsewhere', async () => {
    const library = await openSession();
    await library.push(plain({ blue: '#00f' }));
    const withLibrary = () =>
      openSession({}, { variables: {}, libraries: [library.saved()] });
    const figma = await withLibrary();
    await figma.push(plain({ bg: '{blue}' }));
    const { files, json } = await exportFrom(figma);
    expect(json('tokens.tokens.json').bg.$value).toBe('{library-tokens.blue}');
    expect(visibleSteps(await figma.preview(files))).toEqual([]);

    const [linked, copied] = [await withLibrary(), await openSession()];
    for (const other of [linked, copied]) {
      await other.push(files);
      expect(other.resolve('bg')).toEqual(BLUE);
      expect((await other.push(files)).writes).toBe(0);
    }
    expect(linked.names()).toEqual(['bg']);
    expect(copied.collections().map(({ name }) => name)).toContain(
      'tokens (library copy)',
    );
  });
});

it('changes one value, and makes no second collection, when an export is edited and pushed', async () => {
  const figma = await theme();
  figma.addVariable('Theme', 'Gap/Small', 'FLOAT', 4, 5);
  figma.addVariable('Theme', 'Gap/Large', 'FLOAT', 8, 9);
  const { texts } = await exportFrom(figma);
  const dark = texts['theme.dark.tokens.json'].replace(
    '"$value": 5',
    '"$value": 6',
  );
  const { summary } = await figma.push(
    filesFrom({ ...texts, 'theme.dark.tokens.json': dark }),
  );
  expect(summary).toMatchObject({ created: 0, updated: 1, unchanged: 1 });
  expect(figma.values('Gap/Small')).toEqual({ Light: '4', Dark: '6' });
  expect(figma.collections()).toHaveLength(1);
});

it('carries description, scopes, code syntax and hidden state, and ids only on request', async () => {
  const figma = await theme(['Mode 1']);
  const variable = figma.addVariable('Theme', 'ink', 'COLOR', RED);
  Object.assign(variable, {
    description: 'Body text',
    scopes: ['TEXT_FILL'],
    hiddenFromPublishing: true,
  });
  variable.setVariableCodeSyntax('WEB', 'var(--ink)');
  await expectRoundTrip(figma);
  expect((await exportFrom(figma)).texts['theme.tokens.json']).not.toContain(
    variable.id,
  );
  expect(
    (await exportFrom(figma, 'dtcg', { ids: true })).texts['theme.tokens.json'],
  ).toContain(variable.id);
});

it('writes the contract form', async () => {
  const figma = await theme();
  const { id } = figma.addVariable('Theme', 'gap', 'FLOAT', 1, 2);
  expect(
    (await exportFrom(figma, 'contract')).json('variables.tokens.json').theme
      .gap,
  ).toEqual({
    $type: 'number',
    $value: { Light: 1, Dark: 2 },
    $extensions: { figma: { variableId: id } },
  });
});

it('exports exactly the override of an extended collection', async () => {
  const figma = await theme();
  for (let n = 0; n < 5; n++)
    figma.addVariable('Theme', `v${n}`, 'FLOAT', n, n + 10);
  const brand = figma.collection('Theme').extend('Brand');
  figma.variable('v3').setValueForMode(brand.modes[1].modeId, 99);
  const { json, files } = await exportFrom(figma);
  expect(json('theme.brand-light.tokens.json')).toEqual({});
  expect(json('theme.brand-dark.tokens.json')).toEqual({
    theme: { v3: { $type: 'number', $value: 99 } },
  });
  expect(
    json('tokens.resolver.json').modifiers.theme.contexts['Brand Dark'],
  ).toEqual([
    { $ref: './theme.dark.tokens.json' },
    { $ref: './theme.brand-dark.tokens.json' },
  ]);
  const plan = await figma.preview(files);
  expect(visibleSteps(plan)).toEqual([]);
  expect(plan.findings).toMatchObject([{ code: 'EXTENSION_NOT_PUSHED' }]);
});

it('reports a value or a type of an unknown shape', async () => {
  const source = await theme();
  for (const name of ['odd', 'paint', 'fine'])
    source.addVariable('Theme', name, 'COLOR', RED, BLUE);
  const saved = source.saved();
  const [odd, paint] = Object.values(saved.meta.variables);
  odd.valuesByMode[source.modesOf('odd')[1].modeId] = { type: 'HOLOGRAM' };
  paint.resolvedType = 'PAINT';
  Object.values(saved.meta.variables)[2].valuesByMode[
    source.modesOf('odd')[1].modeId
  ] = null;
  const { tokens, findings } = await exportFrom(await openSession({}, saved));
  expect([...tokens.tokens.keys()]).toEqual(['theme.fine', 'theme.odd']);
  expect(findings.map(({ code }) => code)).toEqual(
    Array(4).fill('UNKNOWN_VALUE'),
  );
});
