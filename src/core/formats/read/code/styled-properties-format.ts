import type { Format } from '../../assemble/format';
import { isGlobalStyles } from '../../input/code-names';
import { readCss, type SheetText } from '../css/css-format';
import { noTokens } from '../sources/source';
import { reportUnread } from './code-files';
import { likelyScripts } from './read-roots';

const TEMPLATE =
  /(?<=\b(?:createGlobalStyle|injectGlobal|css)(?:<[^<>`]{0,200}>)?`)[^`]*/g;
const DECLARES = /[{;\n][ \t]*--[\w-]+\s*:/;
/** An expression, an escape or a line comment. */
const NO_PLAIN_CSS = /\$\{|\\|(^|[\s;{])\/\//;

export function propertyTemplates(code: string): RegExpExecArray[] {
  if (!code.includes(':root')) return [];
  return [...code.matchAll(TEMPLATE)].filter(([css]) => DECLARES.test(css));
}

/** Custom properties in the global styles of styled-components and Emotion. */
export const styledPropertiesFormat: Format = {
  id: 'css',
  read(input) {
    const paths = new Set([
      ...likelyScripts(input),
      ...input.candidates.filter(isGlobalStyles),
    ]);
    const texts: SheetText[] = [];
    let isTold = false;
    for (const path of paths) {
      const code = input.files.text(path);
      const templates = propertyTemplates(code);
      if (templates.some(([css]) => NO_PLAIN_CSS.test(css))) {
        const advice =
          'Its custom properties are among expressions or line comments. Move them to a CSS file.';
        reportUnread(path, advice, input);
        isTold = true;
      } else {
        texts.push({ path, text: blankAround(code, templates) });
      }
    }
    const reading =
      readCss(texts, input) ?? (isTold ? { tokens: noTokens() } : undefined);
    return reading && { ...reading, label: 'Custom properties in code' };
  },
};

/** The templates alone, each at its own line and column. */
function blankAround(code: string, templates: RegExpExecArray[]): string {
  let text = '';
  for (const { index, 0: css } of templates)
    text += code.slice(text.length, index).replace(/[^\n]/g, ' ') + css;
  return text;
}
