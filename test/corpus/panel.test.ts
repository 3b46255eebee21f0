import { expect, it } from 'vitest';
import { emptyFile } from '../../src/simulator/saved-file/rest-file';
import { button, expectText, openPanel, push, summary } from '../e2e/panel';
import { joinSession, openSession } from '../figma-session';
import { loadCase } from './corpus';

it('pushes Primer through the panel, loaded as Figma loads it', async () => {
  const primer = loadCase('dtcg-resolver/github-primer');
  const file = emptyFile();
  const { page, panel, names } = await openPanel(file, primer);
  page.setDefaultTimeout(60_000);
  expect(await panel.locator('html').evaluate(() => document.compatMode)).toBe(
    'BackCompat',
  );

  // The list scrolls within the panel, between the tabs and the button.
  const rows = panel
    .getByRole('list', { name: 'Preview' })
    .getByRole('listitem');
  await rows.nth(3).waitFor();
  expect(await rows.count()).toBeLessThan(60);
  const frame = await page.getByTitle('Lockstep').boundingBox();
  const boxes = await Promise.all(
    [
      panel.getByRole('tab', { name: 'Drift' }),
      rows.nth(3),
      button(panel, 'Push'),
    ].map((part) => part.boundingBox()),
  );
  const edges = [
    frame.y,
    ...boxes.flatMap(({ y, height }) => [y, y + height]),
    frame.y + frame.height,
  ];
  expect(edges).toEqual([...edges].sort((a, b) => a - b));

  await push(panel);
  await expectText(summary(panel), 'up to date');
  const direct = await openSession();
  await direct.push(primer);
  expect(names().length).toBeGreaterThan(1000);
  expect(names()).toEqual(direct.names());
  expect((await (await joinSession({ file })).push(primer)).writes).toBe(0);
});
