import { describe, expect, it } from 'vitest';
import { openSession } from '../../figma-session';
import { themed } from '../../token-files';
import { PRUNE } from './mixed-push';

/** `gap` lacks a dark value, so it carries a record of its own. */
const tokens = (gap: number) => themed({ gap, pad: '{gap}' }, { pad: 2 });

function forget(holder) {
  for (const key of holder.getSharedPluginDataKeys('lockstep'))
    holder.setSharedPluginData('lockstep', key, '');
}

describe.each([
  ['with', () => {}],
  ['without', forget],
])('a copy made %s the plugin data', (_name, afterCopying) => {
  async function expectOnlyOriginalSynced(figma, id: string, copyId: string) {
    const copy = structuredClone(figma.file.variables.get(copyId));
    expect((await figma.push(tokens(1), PRUNE)).writes).toBe(0);
    const { summary } = await figma.push(tokens(7), PRUNE);
    expect(summary).toMatchObject({ updated: 1, created: 0, conflicts: 0 });
    expect(figma.resolveId(id)).toBe(7);
    await figma.push(themed({ pad: 1 }, { pad: 2 }), PRUNE);
    expect(figma.file.variables.get(id).deleted).toBe(true);
    expect(figma.file.variables.get(copyId)).toEqual(copy);
  }

  it('of a variable is neither changed nor removed', async () => {
    const figma = await openSession();
    await figma.push(tokens(1));
    const copy = figma.designer.duplicateVariable(figma.variable('gap'));
    afterCopying(copy);
    await expectOnlyOriginalSynced(figma, figma.id('gap'), copy.id);
  });

  it.each(['theme copy', 'theme'])(
    'of a collection, as "%s", is left alone',
    async (name) => {
      const figma = await openSession();
      await figma.push(tokens(1));
      const id = figma.id('gap');
      const original = figma.collection('theme');
      const copy = figma.designer.duplicateCollection(original, name);
      afterCopying(copy);
      await expectOnlyOriginalSynced(figma, id, copy.variableIds[0]);
    },
  );

  it('of a collection is adopted once the original is deleted', async () => {
    const figma = await openSession();
    await figma.push(tokens(1));
    const original = figma.collection('theme');
    const copy = figma.designer.duplicateCollection(original, 'theme');
    afterCopying(copy);
    original.remove();
    const { summary } = await figma.push(tokens(7), PRUNE);
    expect(summary).toMatchObject({ created: 0, removed: 0, conflicts: 0 });
    expect(figma.resolveId(copy.variableIds[0])).toBe(7);
    expect((await figma.push(tokens(7), PRUNE)).writes).toBe(0);
  });
});
