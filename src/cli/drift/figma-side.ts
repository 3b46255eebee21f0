import { readFile } from 'node:fs/promises';
import { createClient } from '../../core/features/protocol/client';
import { takeSnapshot } from '../../core/features/protocol/take-snapshot';
import type { Snapshot } from '../../core/figma/file/snapshot';
import { decodeText } from '../../core/formats/input/decode-text';
import type { TokenSet } from '../../core/model/tokens/token-set';
import { openPlugin } from '../../simulator/sandbox/open-plugin';
import { loadFile } from '../../simulator/saved-file/rest-file';
import { attempt } from '../io/bad-call';
import { readPackageFile } from '../io/built-files';
import { fetchVariables } from './fetch-variables';
import { fileKeyIn } from './figma-url';

export interface FigmaSide {
  /** It is an answer of the REST API, which shows less than a saved file. */
  isRest: boolean;
  /** The file as the plugin would see it when comparing these tokens. */
  snapshotFor(tokens: TokenSet): Promise<Snapshot>;
}

/** What a saved file has, and no answer of the REST API. */
const SAVED_KEYS = ['documentColorProfile', 'styles', 'nodes'];

/** Opens what `--figma` names: a file on disk, or a Figma file by its URL. */
export async function openFigmaSide(given: string): Promise<FigmaSide> {
  const key = fileKeyIn(given);
  const what = `read the Figma file ${key ?? given}`;
  const json: unknown = await attempt(what, async () =>
    key ? fetchVariables(key) : JSON.parse(decodeText(await readFile(given))),
  );
  const file = await attempt(what, () => loadFile(json));
  const isRest = !SAVED_KEYS.some((name) => Object.hasOwn(Object(json), name));
  // REST lists no libraries, so the library variables that it does show stand in for them.
  const include = [...file.variables.values()]
    .filter(({ remote }) => isRest && remote)
    .map(({ id }) => id);
  const main = await readPackageFile('build/main.js');
  return {
    isRest,
    async snapshotFor(tokens) {
      const plugin = await openPlugin(file, { main, ui: '' });
      try {
        return await attempt(what, () =>
          takeSnapshot(createClient(plugin), { tokens, include }),
        );
      } finally {
        plugin.close();
      }
    },
  };
}
