import { DEFAULT_CONFIG } from '../../../model/config/config';
import type { Place } from '../../../model/findings/finding';
import { remBaseOf } from '../../../model/tokens/rem-base';
import { measureOf } from '../../values/measures';
import type { Report } from '../../parse/report';
import type { Stylesheet } from './stylesheet';

const BROWSER_SIZE = DEFAULT_CONFIG.remBase;

/** The pixels in a rem, if the sheets give the page's root a font size of their own. */
export function rootFontSize(
  sheets: readonly Stylesheet[],
  report: Report,
): number | undefined {
  const strongest = sheets
    .flatMap((sheet) => sheet.rootFontSizes)
    .toSorted((a, b) => a.weight - b.weight)
    .at(-1);
  return strongest && pixelsInRem(strongest, report);
}

/** The same, from the size that the root is given. */
export function pixelsInRem(
  { text, source }: { text: string; source: Place },
  report: Report,
): number | undefined {
  const measure = measureOf(text);
  const pixels =
    measure?.unit === 'pt' && measure.value > 0
      ? (measure.value * 4) / 3
      : remBaseOf(measure && { kind: 'dimension', ...measure });
  if (pixels === BROWSER_SIZE) return undefined;
  const message = pixels
    ? `The root's font size is ${text}, so a rem counts as ${pixels} px. Files that are converted from these keep their rems: give them "remBase": ${pixels} in the config.`
    : `The root's font size is ${text}, which is no fixed number of pixels, so a rem counts as ${BROWSER_SIZE} px. Set "remBase" in the config to change that.`;
  report.warning('REM_BASE_ASSUMED', message, source);
  return pixels;
}
