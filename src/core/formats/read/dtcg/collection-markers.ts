import * as z from 'zod/mini';
import type { TokenCollection } from '../../../model/tokens/token-set';
import { nodeAt, plainOf, type TreeNode } from '../../parse/tree';
import type { Report } from '../../parse/report';

const name = z.optional(z.string().check(z.minLength(1)));

const schema = z.object({
  name,
  mode: name,
  modes: z.optional(z.array(z.string()).check(z.minLength(1))),
  prefix: name,
  figmaName: z.optional(z.string()),
  figmaModeNames: z.optional(z.record(z.string(), z.string())),
  hidden: z.optional(z.boolean()),
  library: z.optional(z.literal(true)),
  extended: z.optional(
    z.record(
      z.string(),
      z.object({ collection: z.string(), inherits: z.string() }),
    ),
  ),
});

/** What our export says of a collection, on its set, modifier or top group. */
export function readCollectionMarkers(
  owner: TreeNode,
  report: Report,
): Partial<TokenCollection> {
  const node = nodeAt(owner, ['$extensions', 'lockstep']);
  if (!node) return {};
  const { data, error } = schema.safeParse(plainOf(node));
  if (!data) {
    const keys = error.issues[0]?.path.map(String) ?? [];
    const message = `${['$extensions.lockstep', ...keys].join('.')} is not as Lockstep writes it, so the collection's names are unknown. Restore it, or export again.`;
    report.loss(
      'INVALID_PROPERTY',
      message,
      (nodeAt(node, keys) ?? node).position,
    );
    return {};
  }
  const { prefix, hidden, library, figmaModeNames, extended } = data;
  return {
    name: data.name,
    modes: data.modes ?? (data.mode === undefined ? undefined : [data.mode]),
    figma: {
      name: data.figmaName,
      modeNames: figmaModeNames && new Map(Object.entries(figmaModeNames)),
      prefix,
      hidden,
      library,
      extended: extended && new Map(Object.entries(extended)),
    },
  };
}
