import { expect, it } from 'vitest';
import { openSession } from '../figma-session';
import { numbered, plain } from '../token-files';

it('sees in the preview that hand-made variables leave too little room', async () => {
  const figma = await openSession({ maxVariables: 5000 });
  figma.addCollection('tokens');
  for (let n = 0; n < 4998; n++)
    figma.addVariable('tokens', `own${n}`, 'FLOAT');

  const tooMany = await figma.push(plain(numbered(3)));
  expect(tooMany).toMatchObject({ writes: 0, summary: { skipped: 3 } });
  expect(tooMany.findings[0]).toMatchObject({
    code: 'TOO_MANY_VARIABLES',
    message: expect.stringContaining('5001 variables'),
  });

  await figma.push(plain(numbered(2)));
  expect(figma.variables()).toHaveLength(5000);
});
