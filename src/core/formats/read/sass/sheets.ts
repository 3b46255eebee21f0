import type { AtRule, Root } from 'postcss';
import { parse } from 'postcss-scss';
import { siblingPath } from '../../../model/data/file-paths';
import type { FileSet } from '../../input/file-set';
import { CodeBudget } from '../../parse/code-budget';
import { unfenced } from '../../parse/parse-text';
import { startOf } from '../../parse/report';
import { SyntaxFault } from '../../parse/syntax-fault';
import { refuseLongText } from '../../parse/text-limits';
import { guarded, type CodeFault } from '../javascript/modules';
import { nameKey } from './parse-expression';
import { sheetPaths } from './sheet-paths';

function parseSheet(file: string, text: string): Root {
  refuseLongText(startOf(file), text, 'Sass');
  try {
    // Without this, PostCSS would open the source map that a comment names.
    return parse(text, { map: false });
  } catch (error) {
    // The panel's parser has its own copy of the error's class.
    if (!(error instanceof Error) || error.name !== 'CssSyntaxError')
      throw error;
    const {
      reason = '',
      line = 1,
      column = 1,
    } = error as { reason?: string; line?: number; column?: number };
    throw new SyntaxFault(reason, line, column);
  }
}

/** The name of a function or mixin, or of the one that is included. */
export function nameIn({ params }: AtRule): string {
  return nameKey(/^[\w.-]*/.exec(params)?.[0] ?? '');
}

/** The Sass of one input. Each sheet is parsed on demand, and once. */
export class Sheets {
  readonly budget = new CodeBudget();
  private readonly parsed = new Map<string, Root | CodeFault>();

  constructor(readonly files: FileSet) {}

  root(file: string): Root | CodeFault {
    const root =
      this.parsed.get(file) ??
      guarded(file, () => parseSheet(file, unfenced(this.files.text(file))));
    this.parsed.set(file, root);
    return root;
  }

  resolve(from: string, url: string): string | undefined {
    return sheetPaths(url)
      .map((path) => siblingPath(from, path))
      .find((path) => this.files.has(path));
  }
}
