import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { handMadeTheme, problems } from './coverage-panel';
import { verdict } from './drift-panel';
import { keyboardOf } from './keyboard';
import { atSmallest, expectText, numbers, openPanel, summary } from './panel';

test('tokens are pasted and pushed, a drifted one is taken back, and the file is exported', async () => {
  const { page, panel, names, values, setValue } =
    await openPanel(atSmallest());
  const { press, tabTo, expectFocus } = keyboardOf(page);
  const tokens = numbers({ a: 1, b: 2, c: 3, d: 4 })['scale.json'];
  await tabTo('textarea Paste tokens');
  await page.keyboard.insertText(JSON.stringify(tokens));
  await press('Tab', 'Enter');
  await expectText(summary(panel), '4 new');
  await expectFocus('Push');
  await tabTo('listitem');
  await press('End', 'Space');
  await tabTo('button Push');
  await press('Enter');
  await expectFocus('button Check again');
  expect(names()).toEqual(['a', 'b', 'c']);

  for (const name of names()) setValue(name, 9);
  await tabTo('tab Push', 'Shift+Tab');
  await press('ArrowRight', 'ArrowRight');
  await expectText(verdict(panel), '3 in Figma');
  await tabTo('listitem d');
  await press('ArrowDown', 'ArrowDown');
  await tabTo("button Take the repo's");
  await press('Enter');
  await expectFocus('listitem c');
  expect(names().flatMap(values)).toEqual([9, 2, 9]);
  await tabTo('button Propose 2');
  await press('Enter');
  await expectFocus('dialog Propose');
  await press('Escape');
  await expectFocus('button Propose 2');

  await tabTo('tab Drift', 'Shift+Tab');
  await press('ArrowRight');
  await panel.getByRole('list', { name: 'Files' }).waitFor();
  await tabTo('button Download');
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    press('Enter'),
  ]);
  const files = Object.values(unzipSync(readFileSync(await saved.path())));
  expect(files.map((bytes) => strFromU8(bytes)).join()).toContain(
    '"$value": 9',
  );
  await expectFocus('button Download');
});

test('a gap is found through the matrix and fixed, and the focus stays in its cell', async () => {
  const { page, panel, values } = await openPanel(atSmallest(handMadeTheme()));
  const { press, tabTo, expectFocus } = keyboardOf(page);
  await tabTo('tab Push');
  await press('ArrowRight');
  await problems(panel).waitFor();
  await tabTo('tab Problems');
  await press('ArrowRight');
  await tabTo('button Dark');
  await tabTo('listitem text/body');
  await press(
    'ArrowRight',
    'ArrowRight',
    'ArrowDown',
    'ArrowDown',
    'ArrowDown',
  );
  await expectFocus('button text/muted in Dark');
  await press('Enter');
  await expectFocus('input text/muted in Dark');
  await page.keyboard.type('ffffff');
  await press('Enter');
  await expectFocus('button text/muted in Dark: #FFFFFF');
  expect(values('text/muted')[1]).toEqual({ r: 1, g: 1, b: 1, a: 1 });

  await tabTo('button Dismiss');
  await press('Enter');
  await expectFocus('listitem text/muted');
  await tabTo('button Connect a coding agent', 'Shift+Tab');
  await press('Enter');
  await expectFocus('input Pairing code');
  await press('Escape');
  await expectFocus('button Connect a coding agent');
});
