import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { auditFile } from '../src/core/audit/coverage/audit-file';
import { findDrift } from '../src/core/features/drift/find-drift';
import { exportTokens } from '../src/core/sync/export/export-tokens';
import { takeSnapshot } from '../src/core/features/protocol/take-snapshot';
import type { InputFile } from '../src/core/formats/input/input-file';
import { readTokens } from '../src/core/formats/read/read-tokens';
import { writeTokens } from '../src/core/formats/write/write-tokens';
import { WRITERS } from '../src/core/formats/write/writers';
import {
  emptyFile,
  loadFile,
  saveFile,
} from '../src/simulator/saved-file/rest-file';
import { time } from './measure';
import { openSandbox, push, type Sandbox } from './open-sandbox';
import { tokenLibrary } from './token-library';

type Work = (sandbox: Sandbox, size: number, files: InputFile[]) => unknown;

/** What each tab does, from asking the sandbox to having its result. */
export const WORKS: Record<string, Work> = {
  async push(sandbox, size, files) {
    const { plan } = await push(sandbox, files);
    assert.equal(plan.summary.created, size);
  },
  async export({ client }, size) {
    const { tokens, remBase } = exportTokens(await takeSnapshot(client));
    const { files } = writeTokens(WRITERS.dtcg, tokens, { remBase });
    assert.equal(tokens.tokens.size, size);
    assert(files.length > 1);
  },
  async audit({ client }, size) {
    const { collections } = auditFile(await takeSnapshot(client));
    assert.equal(collections.flatMap((at) => at.variables).length, size);
  },
  async drift({ client }, _size, files) {
    const { tokens, config } = readTokens(files);
    const snapshot = await takeSnapshot(client, { tokens });
    assert.equal(findDrift({ tokens, config, snapshot }).rows.length, 1);
  },
};

const megabytes = (bytes: number): number => bytes / 1e6;

/** Measures one work in this process. A push leaves the file that the others load. */
export async function measureWork(name: string, size: number, path: string) {
  const idle = megabytes(process.memoryUsage.rss());
  const file =
    name === 'push'
      ? emptyFile()
      : loadFile(JSON.parse(readFileSync(path, 'utf8')));
  const needsFiles = name === 'push' || name === 'drift';
  const files = needsFiles ? tokenLibrary(size, name === 'drift' ? 1 : 0) : [];
  const sandbox = await openSandbox(file);
  const ms = await time(() => WORKS[name](sandbox, size, files));
  const peak = megabytes(process.resourceUsage().maxRSS * 1024);
  sandbox.plugin.close();
  if (name === 'push') writeFileSync(path, JSON.stringify(saveFile(file)));
  return { ms, peak, grown: peak - idle };
}
