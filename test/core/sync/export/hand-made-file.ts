import { expect } from 'vitest';
import { openSession } from '../../../figma-session';
import { contentOf, exportFrom, visibleSteps } from './exporting';

export async function theme(modes = ['Light', 'Dark']) {
  const figma = await openSession();
  figma.addCollection('Theme', modes);
  return figma;
}

/** Checks that an export rebuilds the file elsewhere, and changes nothing at home. */
export async function expectRoundTrip(figma, formats = ['dtcg', 'contract']) {
  for (const format of formats) {
    const { files } = await exportFrom(figma, format);
    const other = await openSession();
    other.file.colorProfile = figma.file.colorProfile;
    const { findings } = await other.push(files);
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(contentOf(other)).toEqual(contentOf(figma));
    expect(visibleSteps(await figma.preview(files, { prune: true }))).toEqual(
      [],
    );
  }
}
