import * as z from 'zod/mini';
import { toDocumentColor } from '../../../figma/color/to-document-color';
import { scaled } from '../../../model/data/decimals';
import type { ColorProfile } from '../../../figma/file/snapshot';
import {
  bezierEasing,
  type Rgba,
  type VariableType,
  type VariableValue,
} from '../../../figma/file/variable-value';
import { VARIABLE_TYPE_OF } from '../../../sync/desired/literal-value';
import { isSimpleType } from '../../../model/tokens/token-set';
import type { TreeNode } from '../../parse/tree';
import type { Report } from '../../parse/report';
import { parseCssColor } from '../../values/css-color';

const fraction = z.number().check(z.gte(0), z.lte(1));
const component = z.union([z.number(), z.literal('none')]);
const colorSchema = z.object({
  colorSpace: z.enum(['srgb', 'hsl', 'display-p3']),
  components: z.tuple([component, component, component]),
  alpha: z._default(fraction, 1),
});
const lengthSchema = z.object({ value: z.number(), unit: z.literal('px') });
const timeSchema = z.object({ value: z.number(), unit: z.enum(['s', 'ms']) });
const curveSchema = z.tuple([z.number(), z.number(), z.number(), z.number()]);

const EXPECTED: Record<VariableType, string> = {
  COLOR: 'a colour in sRGB, HSL or Display P3',
  FLOAT: 'a number, or a length in px',
  STRING: 'one text',
  BOOLEAN: 'true, false, 1 or 0',
  TIMING: 'a duration in s or ms',
  EASING: 'a curve of four numbers',
};

export function variableTypeNamed(
  name: string | undefined,
): VariableType | undefined {
  return name && isSimpleType(name) ? VARIABLE_TYPE_OF[name] : undefined;
}

export function readColor(
  data: unknown,
  profile: ColorProfile,
): Rgba | undefined {
  const color =
    typeof data === 'string'
      ? parseCssColor(data)
      : colorSchema.safeParse(data).data;
  return color && toDocumentColor({ ...color, kind: 'color' }, profile).color;
}

/** An exported literal as Figma holds it; undefined if it does not fit the type. */
export function readLiteral(
  data: unknown,
  type: VariableType,
  profile: ColorProfile,
): VariableValue | undefined {
  switch (type) {
    case 'COLOR':
      return readColor(data, profile);
    case 'FLOAT':
      return (
        z.number().safeParse(data).data ??
        lengthSchema.safeParse(data).data?.value
      );
    case 'STRING':
      return typeof data === 'string' ? data : undefined;
    case 'BOOLEAN':
      if (typeof data === 'number') return data !== 0;
      return typeof data === 'boolean' ? data : undefined;
    case 'TIMING': {
      const time = timeSchema.safeParse(data).data;
      return time && scaled(time.value, time.unit === 'ms' ? 0.001 : 1);
    }
    case 'EASING': {
      const curve = curveSchema.safeParse(data).data;
      return curve && bezierEasing(curve);
    }
  }
}

export function reportUnreadable(
  name: string,
  type: VariableType,
  node: TreeNode,
  report: Report,
): void {
  const message = `The value of ${name} cannot be read. Write ${EXPECTED[type]}.`;
  report.error('UNREADABLE_VALUE', message, node.position);
}
