import { createHash } from 'node:crypto';
import { openSession } from '../../figma-session';

export async function setUp(modes = ['Light', 'Dark'], behaviour = {}) {
  const figma = await openSession(behaviour);
  const collection = figma.addCollection('Theme', modes);
  async function ensure(params = {}) {
    const before = figma.plugin.counts.writes;
    const reply = await figma.client.call('ensure_variable', {
      collection_id: collection.id,
      name: 'Text/Primary',
      type: 'COLOR',
      values_by_mode: { Light: '#111', Dark: '#EEE' },
      ...params,
    });
    const codes = (reply.warnings ?? []).map(({ code }) => code);
    return { ...reply, codes, writes: figma.plugin.counts.writes - before };
  }
  return { figma, collection, ensure };
}

export const sha256 = (text) => createHash('sha256').update(text).digest('hex');
export const fallback = (fallback_reason) => ({
  mode_coverage_required: 'opt-in-fallback',
  fallback_reason,
});
