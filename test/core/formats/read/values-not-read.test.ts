import { expect, test } from 'vitest';
import { faultsOf, readFiles } from './reading';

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
