import type { Written } from '../../assemble/declaration';
import type { FormatInput } from '../../assemble/format';
import { startOf } from '../../parse/report';
import {
  childOf,
  mapTexts,
  nodeAt,
  scalarAt,
  stringOf,
  type ObjectNode,
  type TreeNode,
} from '../../parse/tree';
import {
  CURLY_REFERENCES,
  curlyPath,
  EMBEDDED_REFERENCE,
} from '../../values/reference-syntax';
import type { DtcgDeclaration } from './read-token';

/** A bare value may refer to another, but hardly further than this. */
const DEPTH = 3;
const LONGEST_TEXT = 1000;

function isInToken({ position: { parent } }: TreeNode): boolean {
  return !!parent && (!!childOf(parent, '$value') || isInToken(parent));
}

/**
 * Style Dictionary fills in a reference to a value that has no `$value`, and
 * teams keep private options so. Where whole tokens merely alias another
 * file's values, that file is left to be read as tokens of its own.
 */
export function fillBareValues(
  tokens: readonly DtcgDeclaration[],
  roots: readonly ObjectNode[],
  { files, report }: FormatInput,
): void {
  const paths = new Set(tokens.map(({ path }) => path));
  const known = new Map<string, TreeNode | undefined>();
  function bareAt(path: string | undefined): TreeNode | undefined {
    if (!path?.includes('.') || paths.has(path)) return undefined;
    if (!known.has(path)) {
      const keys = path.split('.');
      const [only, other] = roots.flatMap((root) => nodeAt(root, keys) ?? []);
      const isBare =
        only && !other && only.kind !== 'object' && !isInToken(only);
      known.set(path, isBare ? only : undefined);
    }
    return known.get(path);
  }

  function filledText(text: string): string {
    return CURLY_REFERENCES.replace(text, ({ path }, spelled) => {
      const bare = bareAt(path);
      return bare?.kind === 'scalar' ? String(bare.value) : spelled;
    });
  }

  function filled(node: TreeNode): TreeNode {
    if (node.kind === 'array')
      return { ...node, items: node.items.map(filled) };
    if (node.kind === 'object') {
      const members = [...node.members].map(
        ([key, part]) => [key, filled(part)] as const,
      );
      return { ...node, members: new Map(members) };
    }
    const bare = bareAt(curlyPath(node));
    if (bare?.kind === 'array') return bare;
    if (bare?.kind === 'scalar' && stringOf(bare) === undefined)
      return scalarAt(node, bare.value);
    return mapTexts(node, (written) => {
      let text = written;
      for (let depth = 0; depth < DEPTH && text.length <= LONGEST_TEXT; depth++)
        text = filledText(text);
      return text;
    });
  }

  const all: Written[] = tokens.flatMap(({ written, modes }) => [
    ...(written ? [written] : []),
    ...(modes?.values() ?? []),
  ]);
  const users = all.filter(({ value }) =>
    referencesIn(value).some((path) => bareAt(path)),
  );
  const areAliases = users.every(({ value }) => {
    const target = bareAt(curlyPath(value));
    return target && !files.isUsed(target.position.file);
  });
  if (areAliases) return;

  for (const written of users) {
    written.expression ??= stringOf(written.value);
    written.value = filled(written.value);
  }
  for (const bare of known.values()) {
    if (!bare || files.isUsed(bare.position.file)) continue;
    const { file } = bare.position;
    files.use(file, 'tokens');
    const message =
      'The values in this file have no $value, so they are filled in where tokens refer to them, and are no tokens themselves. Give each a $value to have it in Figma.';
    report.warning('UNKNOWN_KEY', message, startOf(file));
  }
}

function referencesIn(node: TreeNode): string[] {
  if (node.kind === 'array') return node.items.flatMap(referencesIn);
  if (node.kind === 'object')
    return [...node.members.values()].flatMap(referencesIn);
  const text = stringOf(node);
  if (!text?.includes('{')) return [];
  const whole = curlyPath(node);
  if (whole !== undefined) return [whole];
  return Array.from(text.matchAll(EMBEDDED_REFERENCE), ([, path = '']) =>
    path.trim(),
  );
}
