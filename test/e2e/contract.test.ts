import { expect, it } from 'vitest';
import { nest } from '../token-files';
import { dropFiles, expectText, openPanel, push, summary } from './panel';

it('switches brand in place, warns without blocking, and checks an export', async () => {
  const { panel, file, values } = await openPanel();
  await dropFiles(panel, {
    'lockstep.config.json': {
      sources: ['shared.json'],
      brands: { sea: ['sea.json'], sun: ['sun.json'] },
    },
    'shared.json': nest({ BigGap: 24 }),
    'sea.json': nest({ radius: 2 }),
    'sun.json': nest({ radius: 8 }),
  });
  const problems = panel.getByRole('list', { name: 'Problems' });
  await panel.getByRole('tab', { name: 'Problems 1' }).click();
  await expectText(problems, 'BigGap');
  await expectText(problems, '1 warning');
  await push(panel);
  const ids = [...file.variables.keys()];
  expect(values('radius')).toEqual([2]);

  await panel.getByLabel('Brand').selectOption({ label: 'sun' });
  await expectText(summary(panel), 'Variables: 1 changed');
  await push(panel);
  expect(values('radius')).toEqual([8]);
  expect([...file.variables.keys()]).toEqual(ids);

  await panel.getByRole('tab', { name: 'Export' }).click();
  await panel.getByRole('tab', { name: 'Check' }).click();
  await expectText(problems, 'BigGap');
  await panel.getByText("checked against your tokens' rules").waitFor();
});
