import type { Config } from '../../model/config/config';
import type { Finding } from '../../model/findings/finding';
import type { InputFile } from '../../formats/input/input-file';
import { readTokens, type Reading } from '../../formats/read/read-tokens';
import {
  checkContract,
  withoutRepeats,
  type CheckOptions,
} from './check-contract';
import { checkSpecification } from './specification/check-specification';

export interface FileCheckOptions extends Pick<CheckOptions, 'except'> {
  /** Check the other brands too. */
  everyBrand?: boolean;
  /** Used instead of the config's. */
  preset?: Config['preset'];
}

/** A reading for each brand of the config, given one of them. */
export function readBrands(
  files: readonly InputFile[],
  known: Reading,
): Map<string, Reading> {
  const settings = known.tokens.origin?.kept?.settings;
  return new Map(
    Object.keys(known.config.brands ?? {}).map((brand) => [
      brand,
      brand === known.brand ? known : readTokens(files, { brand, settings }),
    ]),
  );
}

/** Checks a reading of some files, with the other brands in them to compare with. */
export function checkFiles(
  files: readonly InputFile[],
  reading: Reading,
  { everyBrand, preset, except }: FileCheckOptions = {},
): Finding[] {
  const readings = readBrands(files, reading);
  const brands = new Map(
    Array.from(readings, ([name, reading]) => [name, reading.tokens]),
  );
  function check(each: Reading): Finding[] {
    const config = { ...each.config, preset: preset ?? each.config.preset };
    if (config.preset === 'dtcg') return checkSpecification(files, each);
    return checkContract({ ...each, config }, { brands, except });
  }
  if (!everyBrand || readings.size === 0) return check(reading);

  // What is wrong in only some brands says in which.
  const byBrand = Array.from(readings, ([name, each]) => {
    const findings = check(each);
    return {
      name,
      findings,
      keys: new Set(findings.map((finding) => JSON.stringify(finding))),
    };
  });
  return withoutRepeats(byBrand.flatMap(({ findings }) => findings)).map(
    (finding) => {
      const names = byBrand
        .filter(({ keys }) => keys.has(JSON.stringify(finding)))
        .map(({ name }) => name);
      if (names.length === byBrand.length) return finding;
      return {
        ...finding,
        message: `${finding.message} (Brand: ${names.join(', ')}.)`,
      };
    },
  );
}

/** A push looks references up in Figma too, and reports loops and missing modes itself. */
export const ANSWERED_BY_PUSH: CheckOptions['except'] = [
  'broken-reference',
  'cycle',
  'mode-keys',
];
