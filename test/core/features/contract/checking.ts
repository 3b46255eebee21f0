import { checkFiles } from '../../../../src/core/features/contract/check-files';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { jsonFile } from '../../../token-files';

/** The findings for some files, in every brand, under a config with these settings. */
export function check(files, settings = {}) {
  const all = [...files, jsonFile('lockstep.config.json', settings)];
  return checkFiles(all, readTokens(all), { everyBrand: true });
}
