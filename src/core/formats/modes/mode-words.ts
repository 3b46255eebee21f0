import { pathWords } from '../../model/tokens/token-paths';

const SCHEMES = 'light|dark|dim|dimmed|day|night|high[ _-]?contrast';
const SIZES = 'mobile|tablet|desktop|compact|comfortable|cozy|spacious';

const wholeWord = (words: string): RegExp =>
  new RegExp(`(?<![\\p{L}\\d])(${words})(?![\\p{L}\\d])`, 'gu');
const MODE_WORD = wholeWord(`${SCHEMES}|${SIZES}`);
const SCHEME_WORD = wholeWord(SCHEMES);

/** Names for what other files or groups build on. */
const BASE_WORD =
  /^(base|core|global|default|common|shared|universal|index|main|root)$/;
const DEFAULT_WORD =
  /^(light|day|default|base|baseline|desktop|comfortable|regular|standard|normal)$/;

function spaced(name: string): string {
  return name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase();
}

export function wordsOf(name: string): string[] {
  return pathWords(name).filter((word) => word !== '');
}

/** The familiar words for modes that a name holds, each once and in lower case. */
export function modeWordsIn(name: string): string[] {
  return [...new Set(spaced(name).match(MODE_WORD))];
}

export function namesMode(name: string): boolean {
  return modeWordsIn(name).length > 0;
}

export function withoutModeWords(name: string): string[] {
  return wordsOf(spaced(name).replace(MODE_WORD, ''));
}

/** Whether a name speaks of light and dark, and not of a size. */
export function namesScheme(name: string): boolean {
  return spaced(name).search(SCHEME_WORD) >= 0;
}

/** Which of light and dark a name speaks of. */
export function lightOrDark(name: string): string | undefined {
  return /(?<![a-z])(light|dark)(mode|theme)?(?![a-z])/.exec(spaced(name))?.[1];
}

/** For names that are split into words already, where `high` and `contrast` stand apart. */
export function isSchemeWord(word: string): boolean {
  return word === 'contrast' || namesScheme(word);
}

/** A folder or group whose children are modes, whatever they are called. */
export function holdsModes(name: string): boolean {
  return /^(colou?r[ _-]?)?(themes|modes|schemes|brands)$/i.test(name);
}

/** A kind of token or of file, which is a part of a set and no mode of it. */
export function namesSubject(name: string): boolean {
  return /^(typography|icon(s|ography)?|spacing|colou?rs?|fonts?|shadows?|borders?|motion|s?css|json|figma)$/i.test(
    name,
  );
}

export function namesBase(name: string): boolean {
  return wordsOf(name).some((word) => BASE_WORD.test(word));
}

export function namesDefault(mode: string): boolean {
  return wordsOf(mode).some((word) => DEFAULT_WORD.test(word));
}

/** The modes with the likeliest default first: a usual name, then the plainest. */
export function defaultFirst(modes: readonly string[]): string[] {
  const distance = (mode: string): number => {
    if (namesDefault(mode)) return wordsOf(mode).length;
    return namesScheme(mode) ? 200 : 100;
  };
  const [first] = modes.toSorted((a, b) => distance(a) - distance(b));
  return first === undefined ? [] : [...new Set([first, ...modes])];
}

/** What to call the values that are given under no mode's name, beside those that have one. */
export function nameForUnnamed(others: readonly string[]): string {
  if (others.includes('dark') && !others.includes('light')) return 'light';
  if (others.includes('light') && !others.includes('dark')) return 'dark';
  return others.includes('default') ? 'root' : 'default';
}
