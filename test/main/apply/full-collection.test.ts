import { expect, it } from 'vitest';
import { planPush } from '../../../src/core/sync/plan/plan-push';
import { takeSnapshot } from '../../../src/core/features/protocol/take-snapshot';
import { readTokens } from '../../../src/core/formats/read/read-tokens';
import { openSession } from '../../figma-session';
import { numbered, plain } from '../../token-files';

it('sees in the preview that hand-made variables leave too little room', async () => {
  const figma = await openSession({ maxVariables: 5000 });
  const collection = figma.addCollection('tokens');
  for (let n = 0; n < 4998; n++)
    figma.designer.variables.createVariable(`own${n}`, collection, 'FLOAT');
  // Reading so many is the slow part, so both plans share one snapshot.
  const snapshot = await takeSnapshot(figma.client);
  const planFor = (count: number) =>
    planPush({ ...readTokens(plain(numbered(count))), snapshot });

  const tooMany = planFor(3);
  expect(tooMany).toMatchObject({ steps: [], summary: { skipped: 3 } });
  expect(tooMany.findings[0]).toMatchObject({
    code: 'TOO_MANY_VARIABLES',
    message: expect.stringContaining('5001 variables'),
  });
  expect(planFor(2)).toMatchObject({ findings: [], summary: { created: 2 } });
});
