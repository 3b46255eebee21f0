import { describe, expect, it } from 'vitest';
import { workspace } from '../cli/run-command';
import { exportFrom } from '../core/sync/export/exporting';
import { openSession } from '../figma-session';
import { live, saved } from '../core/figma/styles/composites';
import { jsonFile } from '../token-files';
import { breaks } from './breaks';
import {
  contentOf,
  driftOf,
  exportOf,
  statesOf,
  tokenFiles,
} from './file-views';
import { fixture, RELEASES, savedFileNames } from './releases';

const FILES = RELEASES.flatMap((release) =>
  savedFileNames(release).map((name) => [release, name]),
);

describe.each(FILES)('saved by %s: %s', (release, name) => {
  const { file, maxModes, tokens, changedTokens, edit, released } = fixture(
    release,
    name,
  );
  const open = () => openSession({ maxModes }, file);

  it('opens with no damaged record', async () => {
    const figma = await open();
    const findings = [
      ...(await figma.preview(tokenFiles(tokens))).findings,
      ...(await exportFrom(figma)).findings,
      ...(await figma.client.call('audit_coverage', {})).data.findings,
    ];
    expect(findings.filter(({ code }) => /_RECORD$/.test(code))).toEqual([]);
    const { location, finding } = await figma.client.call('get_repository', {});
    expect(finding).toBeUndefined();
    expect(breaks(released.repository, location)).toEqual([]);
  });

  it('takes the same tokens without a write', () => {
    const { run, write } = workspace([jsonFile('figma.json', file)]);
    const files = tokenFiles(tokens);
    write(files);
    const { json } = run(
      ...['simulate', ...files.map(({ path }) => path), '--prune', '--json'],
      ...['--figma', 'figma.json', '--max-modes', String(maxModes)],
    );
    expect(json).toMatchObject({
      writes: 0,
      summary: { conflicts: 0, skipped: 0 },
      styles: { conflicts: 0, skipped: 0 },
    });
  });

  it('shows no drift but the edits that were made in it', async () => {
    expect(await driftOf(await open(), tokens)).toEqual(released.drift);
  });

  it('takes changed tokens as updates, and keeps every id', async () => {
    const figma = await open();
    const { summary, styleSummary } = await figma.push(
      tokenFiles(changedTokens),
    );
    expect(summary.updated).toBeGreaterThan(0);
    expect([summary.conflicts, styleSummary.conflicts]).toEqual([0, 0]);
    expect(breaks(released.afterChange, contentOf(figma))).toEqual([]);
    expect((await figma.push(tokenFiles(changedTokens))).writes).toBe(0);
  });

  it("keeps a designer's edit, and sees a conflict once the token changes too", async () => {
    const figma = await open();
    figma.edit(edit.variable, 999);
    if (edit.textStyle) {
      const style = await live(figma, edit.textStyle);
      await figma.designer.loadFontAsync(style.fontName);
      style.lineHeight = { unit: 'PERCENT', value: 200 };
    }
    expect((await figma.push(tokenFiles(tokens))).writes).toBe(0);
    const { summary, styleSummary } = await figma.push(
      tokenFiles(changedTokens),
    );
    expect(summary.conflicts).toBe(1);
    expect(styleSummary.conflicts).toBe(edit.textStyle ? 1 : 0);
    expect(figma.resolve(edit.variable)).toBe(999);
    if (edit.textStyle)
      expect(saved(figma, edit.textStyle).lineHeight.value).toBe(200);
  });

  it('exports the same tokens', async () => {
    const now = await exportOf(await open());
    expect(now).toMatchObject(released.exported);
  });

  it('has the same state in each mode', async () => {
    expect(await statesOf(await open())).toEqual(released.states);
  });
});
