import { expect, test } from 'vitest';
import { emptyFile } from '../../src/simulator/saved-file/rest-file';
import {
  button,
  checkbox,
  dropFiles,
  expectText,
  numbers,
  openPanel,
  push,
  pushAndFail,
  row,
  summary,
} from './panel';

test('a stale plan gives a fresh preview, and so does coming back to the panel', async () => {
  const { page, panel, values, setValue } = await openPanel();
  await dropFiles(panel, numbers({ a: 1, b: 1 }));
  await push(panel);
  await dropFiles(panel, numbers({ a: 2, b: 2 }));
  setValue('a', 3);
  await button(panel, 'Push').click();
  await panel.getByText('The file changed after the preview').waitFor();
  await expectText(row(panel, 'a'), 'Conflict');
  expect(['a', 'b'].flatMap(values)).toEqual([3, 1]);

  await page.getByRole('heading', { level: 1 }).click();
  setValue('a', 2);
  await checkbox(panel, 'Push b').uncheck();
  await row(panel, 'a').waitFor({ state: 'detached' });
  expect(await checkbox(panel, 'Push b').isChecked()).toBe(false);
});

test('a failed or cancelled push leaves the file as it was, and can be tried again', async () => {
  const { panel, plugin, names } = await openPanel();
  const sizes = Array.from({ length: 3000 }, (_, at) => [`size${at}`, at]);
  await dropFiles(panel, numbers(Object.fromEntries(sizes)));
  await button(panel, 'Push').click();
  await button(panel, 'Cancel').click();
  await panel.getByText('Push cancelled').waitFor();
  expect(names()).toEqual([]);

  await dropFiles(panel, numbers(Object.fromEntries(sizes.slice(0, 40))));
  plugin.failWrite(50, 'Out of memory');
  const alert = await pushAndFail(panel);
  await expectText(alert, 'Out of memory. The file is as it was.');
  expect(await panel.getByRole('progressbar').count()).toBe(0);
  expect(names()).toEqual([]);
  await push(panel);
  expect(names()).toHaveLength(40);
});

test('five modes on a one-mode plan are split, or one is picked', async () => {
  const { panel, file, designer, names, values } = await openPanel(
    emptyFile({ maxModes: 1 }),
  );
  const tokens = numbers({ gap: { xs: 1, s: 2, m: 3, l: 4, xl: 5 } });
  await dropFiles(panel, tokens);
  await expectText(await pushAndFail(panel), 'allows 1 mode');
  expect(names()).toEqual([]);
  await button(panel, 'Pick modes').click();
  await checkbox(panel, 'Push mode m').check();
  expect(await checkbox(panel, 'Push mode xs').isChecked()).toBe(false);
  await push(panel);
  expect(values('gap')).toEqual([3]);

  // The file remembers the pick.
  await dropFiles(panel, tokens);
  await expectText(summary(panel), 'up to date');
  await button(panel, 'Use all modes').click();
  await expectText(summary(panel), '4 new modes');

  designer.undo();
  await dropFiles(panel, tokens);
  await pushAndFail(panel);
  await button(panel, 'Make a collection per mode').click();
  await push(panel);
  const live = [...file.collections.values()].filter(({ deleted }) => !deleted);
  expect(live.map(({ modes }) => modes.length)).toEqual([1, 1, 1, 1, 1]);
  await expectText(summary(panel), 'up to date');
});

test('a read-only file says so, and one without motion types offers the rest', async () => {
  const { panel, file, names } = await openPanel(
    emptyFile({ motionTypes: false }),
  );
  file.readOnly = true;
  const fade = { $type: 'duration', $value: '200ms' };
  await dropFiles(panel, {
    'a.json': { fade, gap: { $type: 'number', $value: 4 } },
  });
  await expectText(await pushAndFail(panel), 'cannot be edited');
  expect(names()).toEqual([]);

  file.readOnly = false;
  await button(panel, 'Push').click();
  await button(panel, 'Leave them out').click();
  await push(panel);
  expect(names()).toEqual(['gap']);
});

test('a file that is known to be view-only is previewed but not pushed', async () => {
  const file = Object.assign(emptyFile(), { editorType: 'dev' as const });
  const { panel } = await openPanel(file);
  await dropFiles(panel, numbers({ gap: 4 }));
  await panel.getByText('This file is view-only').waitFor();
  expect(await button(panel, 'Push').isDisabled()).toBe(true);
});
