import { unescapeName } from '../../values/css-syntax';
import { THEME, type Conditions } from './property';

const ROOT = /^(html|body|\*)|:root|:host|&/gi;
const ATTRIBUTE =
  /\[\s*(?:data-([\w-]+)|(theme))\s*(?:[~|]?=\s*(?:"([^"]*)"|'([^']*)'|([^\s\]]+))\s*[is]?\s*)?\]/gi;
const THEME_CLASS =
  /\.(?:(light|dark)(?:-theme|-mode)?|theme-([\w-]+))(?![\w-])/gi;

/** The modes that one selector stands for; undefined if it selects a part of the page. */
export function selectorConditions(selector: string): Conditions | undefined {
  const conditions = new Map<string, string>();
  const rest = selector
    .trim()
    .replace(/:not\([^()]*\)/gi, '')
    .replace(/:(?:where|is|host)\(([^(),]*)(?:,[^(),]*\*\s*)?\)/gi, '$1')
    .replace(ATTRIBUTE, (_, ...groups: (string | undefined)[]) => {
      const [name, , doubled, single, bare] = groups;
      const mode = doubled ?? single ?? bare;
      if (mode) conditions.set(name ?? THEME, unescapeName(mode));
      return '';
    })
    .replace(THEME_CLASS, (_, scheme?: string, theme?: string) => {
      conditions.set(THEME, scheme?.toLowerCase() ?? theme ?? '');
      return '';
    })
    .split(/[\s>]+/);
  return rest.every((part) => part.replace(ROOT, '') === '')
    ? conditions
    : undefined;
}

/** The same for an at-rule. */
export function atRuleConditions(
  name: string,
  params: string,
): Conditions | undefined {
  if (name === 'layer' || name === 'theme') return new Map();
  if (name === 'media' && /^(screen|all)$/i.test(params)) return new Map();
  const query =
    /^(?:(?:only )?screen and )?\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)$/i;
  const form = name === 'variant' ? /^(light|dark)$/ : query;
  const scheme = form.exec(params)?.[1]?.toLowerCase();
  return scheme ? new Map([[THEME, scheme]]) : undefined;
}
