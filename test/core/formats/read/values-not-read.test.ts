import { expect, test } from 'vitest';
import { faultsOf, readFiles } from './reading';

test('a module that exports a function beside token modules is named', () => {
  const reading = readFiles({
    'src/tokens/color/index.ts': `export default { colors: { ink: '#112233', sea: '#0055aa' } };`,
    'src/tokens/layer/index.ts': 'export default () => ({ modal: 1100 });',
  });
  expect(faultsOf(reading)).toMatchObject([
    { code: 'UNREAD_CODE', file: 'src/tokens/layer/index.ts' },
  ]);
});

test('a Sass mode that a mixin completes is named', () => {
  const reading = readFiles({
    'themes/light.scss': '$page: #ffffff; $ink: #111111;',
    'themes/dark.scss':
      '$page: #111111; $ink: #ffffff; @mixin dark { @include set(("edge": #333)); }',
  });
  expect(faultsOf(reading)).toMatchObject([
    { code: 'UNREAD_CODE', file: 'themes/dark.scss' },
  ]);
});

test('a value that another group of themes overrides in every mode is named', () => {
  const brand = (value: string) => ({ brand: { value, type: 'color' } });
  const theme = (group: string, ...sets: string[]) => ({
    name: 'Light',
    group,
    selectedTokenSets: Object.fromEntries(sets.map((set) => [set, 'enabled'])),
  });
  const read = (product: string) =>
    readFiles({
      'tokens.json': {
        core: brand('#000000'),
        product: brand(product),
        $themes: [theme('Core', 'core'), theme('Product', 'core', 'product')],
      },
    });
  expect(faultsOf(read('#ff0000'))).toMatchObject([
    { code: 'SET_OVERRIDDEN', path: 'brand' },
  ]);
  expect(faultsOf(read('#000000'))).toEqual([]);
});
