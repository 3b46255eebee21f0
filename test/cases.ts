import { fileURLToPath } from 'node:url';
import { loadInputs } from '../src/cli/io/load-inputs';
import { readTokens } from '../src/core/formats/read/read-tokens';
import { openSession } from './figma-session';

/** For example `casePath('reading/theo-yaml')`. */
export const casePath = (name: string) =>
  fileURLToPath(new URL(`cases/${name}`, import.meta.url));

/** A folder or file under `test/cases`, as if it were dropped on the panel. */
export const caseFiles = async (name: string) =>
  (await loadInputs([casePath(name)])).files;

export const readCase = async (name: string) =>
  readTokens(await caseFiles(name));

/** A new Figma file, after a push of the case. */
export async function pushCase(name: string) {
  const figma = await openSession();
  await figma.push(await caseFiles(name));
  return figma;
}
