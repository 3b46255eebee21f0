import type { FormatInput } from './format';
import { hasDataExtension, unfenced } from '../parse/parse-text';
import { looksLikeScript } from '../input/code-texts';
import type { ObjectNode } from '../parse/tree';
import { extensionOf } from '../../model/data/file-paths';

/** Any comments, then an object or a list of objects. */
const JSON_START = /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:\{|\[\s*\{)/;
/** The same word before a semicolon is a Sass variable. */
const YAML_KEY = /(\$(value|ref|extends)|resolutionOrder)["']?\s*:(?!.*;$)/m;
/** A code block, or front matter. */
const MARKDOWN = /```|^\s*---\s[^]*?\n---\s/;

/** Pasted text has no extension, but neither has a LICENSE. */
function looksLikeData(written: string): boolean {
  const text = unfenced(written);
  if (looksLikeScript(text)) return false;
  return JSON_START.test(text) || (YAML_KEY.test(text) && !MARKDOWN.test(text));
}

/** The candidates that are JSON or YAML. Parsing any other would report false faults. */
export function dataFiles({
  candidates,
  files,
  trees,
}: Pick<FormatInput, 'candidates' | 'files' | 'trees'>): string[] {
  return candidates.filter(
    (path) =>
      trees?.has(path) ||
      (extensionOf(path) === ''
        ? looksLikeData(files.text(path))
        : hasDataExtension(path)),
  );
}

/** Those that hold an object. */
export function dataRoots(input: FormatInput): ObjectNode[] {
  return dataFiles(input)
    .map((path) => input.trees?.get(path) ?? input.files.tree(path))
    .filter((root) => root?.kind === 'object');
}
