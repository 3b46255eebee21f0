import { pathWords } from '../../../model/tokens/token-paths';
import { isTopic } from '../../input/code-names';
import type { SassValue } from './sass-value';
import type { SheetVariable } from './sheet-variables';

const SWITCH = /^(enabled?|disabled?|use|include|output|generate|suppress)$/;
const NAME_IN_CSS = /^(prefix|namespace|selector|element|class|path|url)$/;
const NAMES_IN_CSS =
  /^(properties|modules|utilities|classes|selectors|options|features|config)$/;

function isWord(value: SassValue): boolean {
  return (
    value.kind === 'bool' ||
    (value.kind === 'string' && !value.text.includes('('))
  );
}

/** Whether a variable steers the build, as `$enable-grid` does, and is no value of the design. */
export function isBuildSetting({ name, value }: SheetVariable): boolean {
  const words = pathWords(name);
  const last = words.at(-1) ?? '';
  if (value.kind === 'bool') return words.some((word) => SWITCH.test(word));
  if (value.kind === 'string') return NAME_IN_CSS.test(last);
  if (value.kind !== 'map' || value.entries.size === 0) return false;
  const members = Array.from(value.entries.values(), (entry) => entry.value);
  if (members.every(({ kind }) => kind === 'bool')) return true;
  return (
    NAMES_IN_CSS.test(last) && !words.some(isTopic) && members.every(isWord)
  );
}
