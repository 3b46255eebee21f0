import { it } from 'vitest';
import { pushed, QUOTE, studio } from '../core/figma/styles/composites';
import { exportFrom } from '../core/sync/export/exporting';
import { judgeDtcg } from './dtcg-judges';

it('exports a slant, a case, a decoration and a direction as valid DTCG', async () => {
  const figma = await pushed(
    studio({
      quote: ['typography', { ...QUOTE, lineHeight: 'AUTO' }],
      sky: ['color', 'linear-gradient(to top right, #f00 -50%, #00f 50% 150%)'],
    }),
  );
  await judgeDtcg((await exportFrom(figma)).texts, 2);
});
