import * as z from 'zod/mini';
import { NAMESPACE, type Snapshot } from '../../../figma/file/snapshot';
import { textBindings } from '../../../figma/file/style-value';
import { ADJUSTED_KEY } from '../../../figma/ledger/adjustments';
import {
  childOf,
  keySourceOf,
  nodeAt,
  stringOf,
  type TreeNode,
} from '../../parse/tree';
import type { Report } from '../../parse/report';
import { checked, membersOf, type FigmaExport } from './figma-export';

const typed = z.array(z.looseObject({ type: z.string() }));
const measure = z.optional(
  z.object({ unit: z.string(), value: z.optional(z.number()) }),
);

const styleSchema = z.object({
  id: z.optional(z.string()),
  type: z.enum(['TEXT', 'EFFECT', 'PAINT']),
  name: z._default(z.string(), ''),
  description: z._default(z.string(), ''),
  remote: z.optional(z.boolean()),
  deletedButReferenced: z.optional(z.boolean()),
  fontName: z._default(z.object({ family: z.string(), style: z.string() }), {
    family: 'Inter',
    style: 'Regular',
  }),
  fontSize: z._default(z.number(), 12),
  lineHeight: measure,
  letterSpacing: measure,
  textCase: z.optional(z.string()),
  textDecoration: z.optional(z.string()),
  boundVariables: z.optional(z.record(z.string(), z.unknown())),
  effects: z._default(typed, []),
  paints: z._default(typed, []),
});

function styleData(root: TreeNode | undefined): Snapshot['styleData'] {
  const members = membersOf(nodeAt(root, ['sharedPluginData', NAMESPACE]));
  return Object.fromEntries(
    Array.from(members, ([key, node]) => [key, stringOf(node) ?? '']),
  );
}

/** Adds the styles that a file saved by the simulator has beside its variables. */
export function readSavedStyles(
  root: TreeNode | undefined,
  { snapshot, origins }: FigmaExport,
  report: Report,
): void {
  const list = childOf(root, 'styles');
  if (list?.kind !== 'array') return;
  snapshot.styleData = styleData(root);
  snapshot.styles = list.items.flatMap((node, index) => {
    const style = checked(styleSchema, node, `Style ${index + 1}`, report);
    if (!style || style.remote || style.deletedButReferenced) return [];
    const {
      id = `S:${index}`,
      name,
      description,
      type,
      effects,
      paints,
    } = style;
    const { fontName, fontSize, lineHeight, letterSpacing } = style;
    const { textCase, textDecoration } = style;
    const boundVariables = textBindings(style.boundVariables);
    const native = {
      TEXT: {
        fontName,
        fontSize,
        lineHeight,
        letterSpacing,
        textCase,
        textDecoration,
        boundVariables,
      },
      EFFECT: { effects },
      PAINT: { paints },
    }[type];
    origins.set(id, { source: keySourceOf(node), values: new Map() });
    const adjustments = stringOf(
      nodeAt(node, ['sharedPluginData', NAMESPACE, ADJUSTED_KEY]),
    );
    return {
      id,
      name,
      description,
      type: `${type}_STYLE` as const,
      native,
      adjustments,
    };
  });
}
