import { expect, it } from 'vitest';
import { RED } from '../../../figma-session';
import { exportFrom, filesFrom } from './exporting';
import { theme, expectRoundTrip } from './hand-made-file';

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
