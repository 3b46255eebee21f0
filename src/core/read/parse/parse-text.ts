import { extensionOf } from '../files/paths';
import { startOf, type Report } from '../report';
import { DuplicateKeys } from './duplicate-keys';
import { parseJson } from './parse-json';
import { parseYaml } from './parse-yaml';
import { SyntaxFault } from './syntax-fault';
import type { TreeNode } from './tree';

const JSON_EXTENSIONS = ['json', 'jsonc', 'json5'];
const YAML_EXTENSIONS = ['yaml', 'yml'];

export function hasDataExtension(path: string): boolean {
  const extensions = [...JSON_EXTENSIONS, ...YAML_EXTENSIONS, 'tokens'];
  return extensions.includes(extensionOf(path));
}

/** The tree of a JSON or YAML file; undefined, with a finding, if it has none. */
export function parseText(
  file: string,
  text: string,
  report: Report,
): TreeNode | undefined {
  const isJson = looksLikeJson(file, text);
  try {
    const duplicates = new DuplicateKeys();
    const root = (isJson ? parseJson : parseYaml)(
      file,
      unfenced(text),
      duplicates,
    );
    duplicates.reportTo(report);
    return root;
  } catch (error) {
    // Anything but a syntax fault is the stack running out.
    const { message, line, column } =
      error instanceof SyntaxFault
        ? error
        : { message: 'It is nested too deeply', ...startOf(file) };
    report.loss(
      'SYNTAX_ERROR',
      `This is not valid ${isJson ? 'JSON' : 'YAML'}: ${message}. Correct it; until then nothing in the file is read.`,
      { file, line: Math.max(line, 1), column: Math.max(column, 1) },
    );
    return undefined;
  }
}

/** Text copied from a chat keeps its code fence. Lines keep their numbers. */
function unfenced(text: string): string {
  if (!/^\s*```/.test(text) || !text.trimEnd().endsWith('```')) return text;
  return text
    .trimEnd()
    .slice(0, -3)
    .replace(/```\w*/, '');
}

function looksLikeJson(file: string, text: string): boolean {
  const extension = extensionOf(file);
  if (JSON_EXTENSIONS.includes(extension)) return true;
  if (YAML_EXTENSIONS.includes(extension)) return false;
  return /^\s*([{["]|\/[/*])/.test(text);
}
