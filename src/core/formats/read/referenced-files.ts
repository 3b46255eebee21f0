import { decodeText } from '../input/decode-text';
import { normalizePath } from '../../model/data/file-paths';
import type { InputFile } from '../input/input-file';
import { LIMITS } from '../../model/data/limits';
import { jsonReferenceIn } from '../parse/json-reference';
import { hasDataExtension, parseText } from '../parse/parse-text';
import { childOf, type TreeNode } from '../parse/tree';
import { Report } from '../parse/report';
import { isRemote } from './dtcg/dereference';
import { OUTWARD_POINTER } from './dtcg/linked-files';
import { importedFiles } from './theo/theo-format';

/**
 * The files that a resolver or DTCG file names, or a Theo file imports, relative to its own folder.
 * Any other file names none.
 */
export function referencedFiles(file: InputFile): string[] {
  if (file.bytes.length > LIMITS.fileBytes) return [];
  const text = decodeText(file.bytes);
  const mayImport = hasDataExtension(file.path) && text.includes('imports');
  const isLinked =
    hasDataExtension(file.path) &&
    text.includes('$value') &&
    OUTWARD_POINTER.test(text);
  if (!mayImport && !isLinked && !text.includes('resolutionOrder')) return [];
  const root = parseText(file.path, text, new Report());
  if (!root) return [];
  if (!isLinked && !childOf(root, 'resolutionOrder'))
    return importedFiles(root).map(normalizePath);
  return [...new Set(filesUnder(root))];
}

function filesUnder(node: TreeNode): string[] {
  if (node.kind === 'scalar') return [];
  if (node.kind === 'array') return node.items.flatMap(filesUnder);
  const file = jsonReferenceIn(node)?.file;
  const own = file && !isRemote(file) ? [normalizePath(file)] : [];
  return [...own, ...[...node.members.values()].flatMap(filesUnder)];
}
