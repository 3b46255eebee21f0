import type {
  MotionEasing,
  RGBA,
  VariableAlias,
} from '@figma/plugin-typings/plugin-api-standalone';
import { converter, formatHex, formatHex8 } from 'culori';
import { isAlias } from '../file/aliases';
import type { VariableRecord } from '../file/records';
import { isColor } from '../file/resolve-variable';
import type { SimulatedFile } from '../file/simulated-file';

const ALIAS = /^\{([^{}]+)\}$/;
const COMPOSED_COLOR = /^(.+) at (.+?)%?$/;

/** A number, text, boolean or colour. */
export function formatLiteral(value: unknown): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(7)));
  if (!isColor(value)) return String(value ?? '');
  const format = value.a < 1 ? formatHex8 : formatHex;
  return format({ mode: 'rgb', ...value, alpha: value.a });
}

/** A value as the table shows it, in a form that `parseCell` reads back. */
export function formatCell(
  file: SimulatedFile,
  owner: VariableRecord,
  value: unknown,
): string {
  if (typeof value !== 'object' || value === null || isColor(value)) {
    return formatLiteral(value);
  }
  if (isAlias(value)) return `{${targetLabel(file, owner, value)}}`;
  const part = (inner: unknown): string => formatCell(file, owner, inner);
  if ('color' in value && 'opacity' in value) {
    return `${part(value.color)} at ${part(value.opacity)}%`;
  }
  const { type, easingFunctionCubicBezier: curve } = value as MotionEasing;
  if (type === 'CUSTOM_CUBIC_BEZIER' && curve) {
    return [curve.x1, curve.y1, curve.x2, curve.y2].map(part).join(', ');
  }
  return owner.resolvedType === 'EASING' ? type : JSON.stringify(value);
}

export function parseCell(
  file: SimulatedFile,
  owner: VariableRecord,
  text: string,
  type = owner.resolvedType,
): unknown {
  const trimmed = text.trim();
  const label = ALIAS.exec(trimmed)?.[1];
  if (label !== undefined) return findTarget(file, owner, label);
  switch (type) {
    case 'STRING':
      return text;
    case 'BOOLEAN':
      if (trimmed === 'true' || trimmed === 'false') return trimmed === 'true';
      throw new Error(`"${text}" is neither true nor false.`);
    case 'COLOR': {
      const [, color, opacity] = COMPOSED_COLOR.exec(trimmed) ?? [];
      if (!color || !opacity) return parseColor(trimmed);
      return {
        color: parseCell(file, owner, color),
        opacity: parseCell(file, owner, opacity, 'FLOAT'),
      };
    }
    case 'EASING':
      return parseEasing(trimmed);
    default:
      return parseNumber(trimmed);
  }
}

function parseNumber(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new Error(`"${text}" is not a number. Try 16, or {name} for an alias.`);
}

function parseColor(text: string): RGBA {
  const color = converter('rgb')(text);
  if (color) return { r: color.r, g: color.g, b: color.b, a: color.alpha ?? 1 };
  throw new Error(
    `"${text}" is not a colour. Try #0d99ff, or {name} for an alias.`,
  );
}

function parseEasing(text: string): unknown {
  if (!text.includes(',')) return { type: text };
  const [x1, y1, x2, y2] = text.split(',').map(parseNumber);
  return {
    type: 'CUSTOM_CUBIC_BEZIER',
    easingFunctionCubicBezier: { x1, y1, x2, y2 },
  };
}

export function variableLabel(
  file: SimulatedFile,
  { id }: VariableAlias,
): string {
  const variable = file.variables.get(id);
  if (!variable) return `${id} (missing)`;
  return variable.deleted ? `${variable.name} (deleted)` : variable.name;
}

/** The bare name, with its collection only where the name alone would mislead. */
function targetLabel(
  file: SimulatedFile,
  owner: VariableRecord,
  alias: VariableAlias,
): string {
  const target = file.variables.get(alias.id);
  if (!target || target.deleted) return variableLabel(file, alias);
  const [first, rival] = candidates(file, owner, target.name);
  if (first === target && !rival) return target.name;
  const collection = file.collections.get(target.variableCollectionId);
  return `${collection?.name}: ${target.name}`;
}

function findTarget(
  file: SimulatedFile,
  owner: VariableRecord,
  label: string,
): VariableAlias {
  const [target, rival] = candidates(file, owner, label);
  if (!target) throw new Error(`No variable is called "${label}".`);
  if (rival) {
    throw new Error(
      `Several variables are called "${label}". Write {Collection: ${label}}.`,
    );
  }
  return { type: 'VARIABLE_ALIAS', id: target.id };
}

/** The variables that a label may mean. The owner's collection comes first. */
function candidates(
  file: SimulatedFile,
  owner: VariableRecord,
  label: string,
): VariableRecord[] {
  const siblings = file.variablesNamed(owner.variableCollectionId, label);
  if (siblings.length > 0) return siblings;
  return [...file.collections.values()].flatMap(({ id, name }) => {
    const prefix = `${name}: `;
    const bare = label.startsWith(prefix) ? label.slice(prefix.length) : label;
    return file.variablesNamed(id, bare);
  });
}
