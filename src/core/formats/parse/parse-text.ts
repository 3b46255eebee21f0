import { extensionOf } from '../../model/data/file-paths';
import { LimitFault } from '../../model/data/limits';
import type { Report } from './report';
import { DuplicateKeys } from './duplicate-keys';
import { parseJson } from './parse-json';
import { parseYaml } from './parse-yaml';
import { SyntaxFault } from './syntax-fault';
import type { TreeNode } from './tree';
import { ValueBudget } from './value-budget';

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
  budget = new ValueBudget(),
): TreeNode | undefined {
  const isJson = looksLikeJson(file, text);
  try {
    const duplicates = new DuplicateKeys();
    const root = (isJson ? parseJson : parseYaml)(
      file,
      unfenced(text),
      duplicates,
      budget,
    );
    duplicates.reportTo(report);
    return root;
  } catch (error) {
    if (error instanceof LimitFault) {
      report.refusal(error);
      return undefined;
    }
    if (!(error instanceof SyntaxFault)) throw error;
    const { message, line, column } = error;
    report.loss(
      'SYNTAX_ERROR',
      `This is not valid ${isJson ? 'JSON' : 'YAML'}: ${message}. Correct it; until then nothing in the file is read.`,
      { file, line: Math.max(line, 1), column: Math.max(column, 1) },
    );
    return undefined;
  }
}

/** Text copied from a chat keeps its code fence. Lines keep their numbers. */
export function unfenced(text: string): string {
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
