import { unescapeName } from '../../values/css-syntax';
import { THEME, type Conditions } from './property';

const ROOT = /^(html|body|\*)|:root|:host|&/gi;
const ATTRIBUTE =
  /\[\s*(?:data-([\w-]+)|(theme))\s*(?:[~|]?=\s*(?:"([^"]*)"|'([^']*)'|([^\s\]]+))\s*[is]?\s*)?\]/gi;
const THEME_CLASS =
  /\.(?:(light|dark)(?:-theme|-mode)?|theme-([\w-]+))(?![\w-])/gi;

/** `:where(.dark, [data-theme="dark"])` stands for each of its selectors. */
export function alternativesIn(selector: string): string[] {
  const [, wrapper, list] =
    /^(:where|:is)\(([^()]*,[^()]*)\)$/i.exec(selector) ?? [];
  if (!list || list.includes('*')) return [selector];
  return list.split(',').map((one) => `${wrapper}(${one.trim()})`);
}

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

/** The same, where some classes are modes too, alone or as in `.dark .ocean`. */
export function conditionsWith(
  classModes: ReadonlyMap<string, Conditions>,
  selector: string,
): Conditions | undefined {
  const known = classModes.get(selector) ?? selectorConditions(selector);
  if (known || classModes.size === 0) return known;
  const [last, rest] = splitLastClass(selector) ?? [];
  const own = last && classModes.get(last);
  const around = own && selectorConditions(rest ?? '');
  if (!own || !around || around.size === 0) return undefined;
  const both = new Map([...around, ...own]);
  return both.size === around.size + own.size ? both : undefined;
}

/** The class that a selector ends in, and what comes before it. */
export function splitLastClass(selector: string): [string, string] | undefined {
  const dot = selector.lastIndexOf('.');
  return dot > 0 && /^\.[\w-]+$/.test(selector.slice(dot))
    ? [selector.slice(dot), selector.slice(0, dot)]
    : undefined;
}

/** More than any selector of the root has. */
const NEARER_THAN_ROOT = 10_000;

/** Ranks the selectors that `selectorConditions` accepts, as a browser does. */
export function specificityOf(selector: string): number {
  const counted = selector
    .replace(/\[[^\]]*\]/g, '[')
    .replace(/:where\((?:[^()]|\([^()]*\))*\)|:(not|is)\b/gi, '');
  const classes = counted.match(/[.[:]/g)?.length ?? 0;
  const elements = counted.match(/(^|[\s>(])(html|body)\b/gi)?.length ?? 0;
  // The page inherits from the body, whatever the root says.
  const isBody = /(^|[\s>])body\b/i.test(counted);
  return (isBody ? NEARER_THAN_ROOT : 0) + 100 * classes + elements;
}

/** Whether a selector is the page's root element, in every mode. */
export function isRootElement(selector: string): boolean {
  return /^(html|:root|html:root)$/i.test(selector.trim());
}

/** The same as `selectorConditions`, for an at-rule. */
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
