import { expect, test } from 'vitest';
import { emptyFile } from '../../src/simulator/saved-file/rest-file';
import { dropFiles, openPanel, openTab, push } from './panel';

test('Push and Drift say that the libraries could not be listed, and go on', async () => {
  const file = emptyFile({ libraryListing: 'rejects' });
  const { panel, names } = await openPanel(file);
  const notice = panel
    .getByRole('tabpanel')
    .getByText('Figma did not list the enabled libraries')
    .filter({ visible: true });
  await dropFiles(panel, {
    'scale.json': {
      $type: 'number',
      gap: { $value: 4 },
      pad: { $value: '{brand.pad}' },
    },
  });
  await notice.waitFor();
  await push(panel);
  expect(names()).toEqual(['gap']);
  await openTab(panel, 'Drift');
  await panel.getByText('Some tokens may not have been compared.').waitFor();
  await notice.waitFor();
});
