import { parse, type ParserPlugin } from '@babel/parser';
import type { Program } from '@babel/types';
import { extensionOf } from '../../../model/data/file-paths';
import { SyntaxFault } from '../../parse/syntax-fault';
import { startOf } from '../../parse/report';
import { refuseLongText } from '../../parse/text-limits';

function pluginsFor(file: string): ParserPlugin[] {
  const extension = extensionOf(file);
  // With JSX, `<T>(x: T) => x` would be taken for a tag.
  if (/^[cm]?ts$/.test(extension)) return ['typescript', 'decorators-legacy'];
  return [/^(tsx)?$/.test(extension) ? 'typescript' : 'flow', 'jsx'];
}

/** Throws a `SyntaxFault` or a `LimitFault`. */
export function parseCode(file: string, text: string): Program {
  refuseLongText(startOf(file), text, 'code');
  try {
    return parse(text, {
      sourceType: 'unambiguous',
      plugins: [...pluginsFor(file), 'deprecatedImportAssert'],
      allowUndeclaredExports: true,
      attachComment: false,
    }).program;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const { loc } = error as { loc?: { line: number; column: number } };
    const message = error.message.replace(/\.? \(\d+:\d+\)$/, '');
    throw new SyntaxFault(message, loc?.line ?? 1, (loc?.column ?? 0) + 1);
  }
}
