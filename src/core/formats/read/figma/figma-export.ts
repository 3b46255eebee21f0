import * as z from 'zod/mini';
import type { Snapshot } from '../../../figma/file/snapshot';
import type { Source } from '../../../model/tokens/token-set';
import { nodeAt, plainOf, type TreeNode } from '../../parse/tree';
import type { Report } from '../../parse/report';

export type Setting = 'description' | 'scopes' | 'codeSyntax' | 'hidden';

/** What the files tell of a variable, beyond what a snapshot holds. */
export interface Origin {
  source: Source;
  /** Where each value is written, by mode name. */
  values: Map<string, Source>;
  /** The modes whose value is a placeholder for one that could not be read. */
  unreadable?: Set<string>;
  /** The id only ties the snapshot together; Figma does not know it. */
  inventedId?: boolean;
  /** The settings that hold a default because the files do not give them. */
  silentOn?: readonly Setting[];
}

/** One of Figma's own exports, as the file that it describes. */
export interface FigmaExport {
  snapshot: Snapshot;
  /** By variable id. */
  origins: Map<string, Origin>;
  /** By collection id. */
  collectionSources: Map<string, Source>;
}

export function emptyExport(): FigmaExport {
  return {
    snapshot: {
      colorProfile: 'SRGB',
      readOnly: false,
      collections: [],
      variables: [],
      libraries: [],
    },
    origins: new Map(),
    collectionSources: new Map(),
  };
}

export const codeSyntaxSchema = z.object({
  WEB: z.optional(z.string()),
  ANDROID: z.optional(z.string()),
  iOS: z.optional(z.string()),
});

/** A node's data if it fits the schema; else its first fault is reported as a loss. */
export function checked<T>(
  schema: z.ZodMiniType<T>,
  node: TreeNode,
  subject: string,
  report: Report,
): T | undefined {
  const result = schema.safeParse(plainOf(node));
  if (result.success) return result.data;
  const keys = result.error.issues[0]?.path.map(String) ?? [];
  const faulty = nodeAt(node, keys);
  const part = keys.length > 0 ? `its "${keys.join('.')}"` : 'it';
  report.loss(
    'INVALID_FIGMA_EXPORT',
    `${subject} is not read: ${part} ${faulty ? 'has the wrong form' : 'is missing'}. Correct it, or export again.`,
    (faulty ?? node).position,
  );
  return undefined;
}

export function membersOf(node: TreeNode | undefined): [string, TreeNode][] {
  return node?.kind === 'object' ? [...node.members] : [];
}
