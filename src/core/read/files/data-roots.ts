import type { FormatInput } from '../formats';
import { hasDataExtension } from '../parse/parse-text';
import type { ObjectNode } from '../parse/tree';
import { extensionOf } from './paths';

/** The candidates that are JSON or YAML objects. Pasted text has no extension. */
export function dataRoots({ candidates, files }: FormatInput): ObjectNode[] {
  return candidates
    .filter(
      (path) =>
        hasDataExtension(path) ||
        (extensionOf(path) === '' && /^\s*(\{|\/\/)/.test(files.text(path))),
    )
    .map((path) => files.tree(path))
    .filter((root) => root?.kind === 'object');
}
