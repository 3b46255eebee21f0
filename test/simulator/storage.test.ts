import { describe, expect, it } from 'vitest';
import { themeFile } from './theme-file';

describe('plugin data', () => {
  it.each(['key', '__proto__', 'toString'])(
    'keeps and deletes %s on every holder',
    (key) => {
      const { figma, theme, add } = themeFile();
      for (const holder of [figma.root, theme, add('a')]) {
        expect(holder.getSharedPluginData('space', key)).toBe('');
        holder.setSharedPluginData('space', key, 'shared');
        holder.setPluginData(key, 'private');
        expect([
          holder.getSharedPluginData('space', key),
          holder.getPluginData(key),
        ]).toEqual(['shared', 'private']);
        holder.setSharedPluginData('space', key, '');
        expect([
          holder.getSharedPluginDataKeys('space'),
          holder.getPluginDataKeys(),
        ]).toEqual([[], [key]]);
      }
    },
  );

  it.each([
    ['ab', 'v', 'at least 3 characters'],
    ['a-b', 'v', 'alphanumeric'],
    ['abc', 1, 'failed validation'],
  ])('refuses the namespace %s with %j', (namespace, value, error) => {
    expect(() =>
      themeFile().theme.setSharedPluginData(namespace, 'k', value),
    ).toThrow(error);
  });

  it('counts the UTF-8 bytes of namespace, key and value', () => {
    const { theme } = themeFile();
    const full = 'é'.repeat((102_400 - 4) / 2);
    theme.setSharedPluginData('abc', 'k', full);
    expect(() => theme.setSharedPluginData('abc', 'kk', full)).toThrow(
      'exceeds 100 kB',
    );
  });
});

it('keeps copies in client storage, up to 5 MB', async () => {
  const { clientStorage } = themeFile().figma;
  const value = { list: [1] };
  await clientStorage.setAsync('a', value);
  value.list.push(2);
  expect(await clientStorage.getAsync('a')).toEqual({ list: [1] });
  await expect(
    clientStorage.setAsync('b', 'x'.repeat(5 << 20)),
  ).rejects.toThrow('quota');
  await clientStorage.deleteAsync('a');
  expect([
    await clientStorage.getAsync('a'),
    await clientStorage.keysAsync(),
  ]).toEqual([undefined, []]);
});

it.each([{ readOnly: true }, { editorType: 'dev' }])(
  'allows only plugin data when %j',
  (state) => {
    const { file, theme, add } = themeFile();
    Object.assign(file, state);
    expect(() => add('a')).toThrow(
      `Can't call "createVariable" in read-only mode`,
    );
    expect(() => (theme.name = 'B')).toThrow(
      `Can't set "name" in read-only mode`,
    );
    theme.setSharedPluginData('abc', 'k', 'v');
  },
);
