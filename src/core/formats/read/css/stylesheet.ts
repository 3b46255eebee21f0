import type { AtRule, Container, Declaration, Document, Rule } from 'postcss';
import CssSyntaxError from 'postcss/lib/css-syntax-error';
import parse from 'postcss/lib/parse';
import type { Source } from '../../../model/tokens/token-set';
import { count, LimitFault, LIMITS } from '../../../model/data/limits';
import { refuseDeepBrackets, refuseLongText } from '../../parse/text-limits';
import { startOf, type Report } from '../../parse/report';
import { segmentsOf, THEME, type Conditions, type Property } from './property';
import {
  alternativesIn,
  atRuleConditions,
  isRootElement,
  conditionsWith,
  specificityOf,
} from './selectors';
import { callIn, itemsOf, tidy, unescapeName } from '../../values/css-syntax';

/** Guards the rules of our own CSS that only repeat values for nested modes. */
export const NESTED_MODES = '(--nested: modes)';

/** Outweighs any specificity. */
const TIER = 1_000_000;

interface Alternative {
  conditions: Conditions;
  specificity: number;
}

interface Context {
  /** Any one of these makes a declaration hold. Empty if none is a mode. */
  alternatives: Alternative[];
  /** The rule that is no mode. */
  scope?: string;
  /** That rule's selectors, if no further rule lies inside it. */
  selectors: string[];
  isLayered: boolean;
}

export interface Stylesheet {
  properties: Property[];
  /** Declarations for a part of the page, with the rule that makes them so. */
  scoped: {
    name: string;
    scope: string;
    selectors: string[];
    source: Source;
  }[];
  /** Of the rules that set custom properties. */
  selectors: Set<string>;
  importsTailwind: boolean;
  /** What `--color-*: initial` and its like take out of Tailwind's defaults. */
  clearedPrefixes: string[];
  rootFontSizes: { text: string; weight: number; source: Source }[];
}

function emptySheet(): Stylesheet {
  return {
    properties: [],
    scoped: [],
    selectors: new Set(),
    importsTailwind: false,
    clearedPrefixes: [],
    rootFontSizes: [],
  };
}

function isTailwindImport({ name, params }: AtRule): boolean {
  return (
    name === 'import' && /^["']tailwindcss(\/theme(\.css)?)?["']/.test(params)
  );
}

/** What the other sheets and the config add to the meaning of a sheet's rules. */
export interface KnownRules {
  /** By selector, the mode that it stands for. */
  classModes: ReadonlyMap<string, Conditions>;
  /** By name, the query of each `@custom-media`. */
  customMedia: ReadonlyMap<string, string>;
}

function enter(
  outer: Context,
  node: Rule | AtRule,
  known?: KnownRules,
): Context {
  const isRule = node.type === 'rule';
  const name = isRule ? '' : node.name.toLowerCase();
  // Tailwind writes its theme under :root.
  const selectors = isRule
    ? node.selectors.flatMap(alternativesIn)
    : [name === 'theme' ? ':root' : ''];
  const own = selectors.flatMap((selector): Alternative[] => {
    const conditions = isRule
      ? conditionsWith(known?.classModes ?? new Map(), selector)
      : atRuleConditions(
          name,
          known?.customMedia.get(node.params) ?? node.params,
        );
    return conditions
      ? [{ conditions, specificity: specificityOf(selector) }]
      : [];
  });
  if (outer.alternatives.length * own.length > LIMITS.combinations) {
    const message = `This rule stands for more than ${count(LIMITS.combinations)} combinations of selectors, which is the limit. Nest fewer lists of them.`;
    const { line = 1, column = 1 } = node.source?.start ?? {};
    throw new LimitFault(message, { file: '', line, column });
  }
  const alternatives = outer.alternatives.flatMap((around) =>
    own.map(({ conditions, specificity }) => ({
      conditions: new Map([...around.conditions, ...conditions]),
      specificity: around.specificity + specificity,
    })),
  );
  const distinct = new Map<string, Alternative>();
  for (const alternative of alternatives) {
    const key = JSON.stringify([...alternative.conditions]);
    if (alternative.specificity > (distinct.get(key)?.specificity ?? -1))
      distinct.set(key, alternative);
  }
  const label = isRule ? node.selector : `@${name} ${node.params}`;
  return {
    alternatives: [...distinct.values()],
    scope: outer.scope ?? (distinct.size === 0 ? tidy(label) : undefined),
    selectors: isRule && outer.scope === undefined ? selectors : [],
    isLayered: outer.isLayered || name === 'layer' || name === 'theme',
  };
}

/** `light-dark()` is a declaration for each of two modes. */
function bySchemes(property: Property): Property[] {
  const call = callIn(property.text);
  const [light, dark] = call?.name === 'light-dark' ? itemsOf(call.body) : [];
  if (!light || !dark || property.conditions.size > 0) return [property];
  return [
    { ...property, text: light },
    {
      ...property,
      text: dark,
      conditions: new Map([[THEME, 'dark']]),
      isDefault: false,
    },
  ];
}

/** The custom properties of CSS that starts at a line of a file. */
export function readStylesheet(
  file: string,
  css: string,
  report: Report,
  firstLine = 1,
  known?: KnownRules,
): Stylesheet {
  const sheet = emptySheet();

  function declare(node: Declaration, context: Context): void {
    const name = unescapeName(node.prop);
    const isFontSize = name.toLowerCase() === 'font-size';
    if (!name.startsWith('--') && !isFontSize) return;
    if (name.endsWith('*'))
      return void sheet.clearedPrefixes.push(name.slice(0, -1));
    const { line = 1, column = 1 } = node.source?.start ?? {};
    const source = {
      file,
      line: line + firstLine - 1,
      column,
      pointer: [name],
    };
    const { alternatives, scope, selectors, isLayered } = context;
    const text = tidy(node.value);
    const tier = TIER * ((node.important ? 2 : 0) - (isLayered ? 1 : 0));
    const always = alternatives.find(({ conditions }) => conditions.size === 0);
    if (isFontSize) {
      const isRoot =
        node.parent?.type === 'rule' &&
        node.parent.selectors.some(isRootElement);
      if (isRoot && always)
        sheet.rootFontSizes.push({
          text,
          weight: tier + always.specificity,
          source,
        });
      return;
    }
    for (const selector of selectors) sheet.selectors.add(selector);
    if (scope !== undefined)
      sheet.scoped.push({ name, scope, selectors, source });
    const segments = segmentsOf(name);
    const shared = { name, segments, text, isDefault: !!always, source };
    for (const { conditions, specificity } of alternatives) {
      const weight = tier + specificity;
      sheet.properties.push(...bySchemes({ ...shared, conditions, weight }));
    }
  }

  function visit(container: Container | Document, context: Context): void {
    for (const node of container.nodes ?? []) {
      if (node.type === 'atrule' && node.params === NESTED_MODES) continue;
      if (node.type === 'atrule' && isTailwindImport(node))
        sheet.importsTailwind = true;
      if (node.type === 'decl') declare(node, context);
      else if (node.type === 'rule' || node.type === 'atrule')
        visit(node, enter(context, node, known));
    }
  }

  try {
    refuseLongText(startOf(file), css, 'CSS');
    refuseDeepBrackets(file, css, 'CSS');
    // With `map` on, a comment could name a source map to load from disk.
    visit(parse(css, { map: false }), {
      alternatives: [{ conditions: new Map(), specificity: 0 }],
      selectors: [],
      isLayered: false,
    });
  } catch (error) {
    if (error instanceof LimitFault) {
      const { line, column } = error.position ?? startOf(file);
      const place = { file, line: line + firstLine - 1, column };
      report.refusal(new LimitFault(error.message, place));
      return emptySheet();
    }
    if (!(error instanceof CssSyntaxError)) throw error;
    const { reason, line = 1, column = 1 } = error;
    report.loss(
      'SYNTAX_ERROR',
      `This is not valid CSS: ${reason}. Correct it; until then none of its properties is read.`,
      { file, line: line + firstLine - 1, column },
    );
  }
  return sheet;
}

export function reportScoped({ scoped }: Stylesheet, report: Report): void {
  for (const { name, scope, source } of scoped) {
    const message = `${name} under "${scope}" is not read, because that is no mode. Declare it under :root or a [data-…] selector, or name its selector under "modeGroups" in the config.`;
    report.warning(
      'SCOPED_PROPERTY',
      message,
      source,
      undefined,
      'Properties under a selector or query that is no mode are not read.',
    );
  }
}
