import type { AtRule, Container, Declaration, Document, Rule } from 'postcss';
import CssSyntaxError from 'postcss/lib/css-syntax-error';
import parse from 'postcss/lib/parse';
import type { Source } from '../../../model/tokens/token-set';
import { count, LimitFault, LIMITS } from '../../../model/data/limits';
import { refuseDeepBrackets, refuseLongText } from '../../parse/text-limits';
import { startOf, type Report } from '../../parse/report';
import { segmentsOf, THEME, type Conditions, type Property } from './property';
import { atRuleConditions, selectorConditions } from './selectors';
import { callIn, itemsOf, tidy, unescapeName } from '../../values/css-syntax';

/** Guards the rules of our own CSS that only repeat values for nested modes. */
export const NESTED_MODES = '(--nested: modes)';

interface Context {
  /** Any one of these makes a declaration hold. Empty if none is a mode. */
  alternatives: Conditions[];
  /** The rule that is no mode. */
  scope?: string;
  isLayered: boolean;
}

export interface Stylesheet {
  properties: Property[];
  /** Declarations for a part of the page, with the rule that makes them so. */
  scoped: { name: string; scope: string; source: Source }[];
}

function enter(outer: Context, node: Rule | AtRule): Context {
  const isRule = node.type === 'rule';
  const name = isRule ? '' : node.name.toLowerCase();
  const own = isRule
    ? node.selectors.map(selectorConditions)
    : [atRuleConditions(name, node.params)];
  if (
    outer.alternatives.length * own.filter(Boolean).length >
    LIMITS.combinations
  ) {
    const message = `This rule stands for more than ${count(LIMITS.combinations)} combinations of selectors, which is the limit. Nest fewer lists of them.`;
    const { line = 1, column = 1 } = node.source?.start ?? {};
    throw new LimitFault(message, { file: '', line, column });
  }
  const alternatives = outer.alternatives.flatMap((around) =>
    own.flatMap((conditions) =>
      conditions ? [new Map([...around, ...conditions])] : [],
    ),
  );
  const distinct = new Map(
    alternatives.map((alternative) => [
      JSON.stringify([...alternative]),
      alternative,
    ]),
  );
  const label = isRule ? node.selector : `@${name} ${node.params}`;
  return {
    alternatives: [...distinct.values()],
    scope: outer.scope ?? (distinct.size === 0 ? tidy(label) : undefined),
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
): Stylesheet {
  const sheet: Stylesheet = { properties: [], scoped: [] };

  function declare(node: Declaration, context: Context): void {
    const name = unescapeName(node.prop);
    // `--color-*: initial` clears Tailwind's defaults, which are not read.
    if (!name.startsWith('--') || name.endsWith('*')) return;
    const { line = 1, column = 1 } = node.source?.start ?? {};
    const source = {
      file,
      line: line + firstLine - 1,
      column,
      pointer: [name],
    };
    const { alternatives, scope, isLayered } = context;
    if (scope !== undefined) sheet.scoped.push({ name, scope, source });
    const shared = {
      name,
      segments: segmentsOf(name),
      text: tidy(node.value),
      isDefault: alternatives.some(({ size }) => size === 0),
      weight: (node.important ? 2 : 0) - (isLayered ? 1 : 0),
      source,
    };
    for (const conditions of alternatives) {
      sheet.properties.push(...bySchemes({ ...shared, conditions }));
    }
  }

  function visit(container: Container | Document, context: Context): void {
    for (const node of container.nodes ?? []) {
      if (node.type === 'atrule' && node.params === NESTED_MODES) continue;
      if (node.type === 'decl') declare(node, context);
      else if (node.type === 'rule' || node.type === 'atrule')
        visit(node, enter(context, node));
    }
  }

  try {
    refuseLongText(startOf(file), css, 'CSS');
    refuseDeepBrackets(file, css, 'CSS');
    // With `map` on, a comment could name a source map to load from disk.
    visit(parse(css, { map: false }), {
      alternatives: [new Map()],
      isLayered: false,
    });
  } catch (error) {
    if (error instanceof LimitFault) {
      const { line, column } = error.position ?? startOf(file);
      const place = { file, line: line + firstLine - 1, column };
      report.refusal(new LimitFault(error.message, place));
      return { properties: [], scoped: [] };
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
    const message = `${name} under "${scope}" is not read, because that is no mode. Declare it under :root or a [data-…] selector.`;
    report.warning('SCOPED_PROPERTY', message, source);
  }
}
