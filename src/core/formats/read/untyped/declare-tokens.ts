import type { FindingCode } from '../../../model/findings/finding';
import type { Declaration, TokenDocument } from '../../assemble/declaration';
import { curlyPath } from '../../assemble/reference-syntax';
import {
  keySourceOf,
  scalarAt,
  stringOf,
  type TreeNode,
} from '../../parse/tree';
import { tokenCount, type Report } from '../../parse/report';
import type { ReadableType } from '../../values/composite-parts';
import { guessType, respelled } from './guess-type';
import { typesNamedIn } from '../../../model/tokens/purposes';

/** A token of a format in which types are optional or absent. */
export interface UntypedToken extends Pick<
  Declaration,
  'segments' | 'node' | 'details' | 'deprecated'
> {
  value: TreeNode;
  /** The type that the file states. */
  type?: ReadableType;
  /** Names that may show the type, if there are more than its segments. */
  names?: readonly string[];
}

/** Types whose tokens nobody expects to arrive as text. */
const MEASURED: readonly string[] = ['color', 'dimension', 'shadow'];

/** Gives each token of a file a type. A repeated doubt is told once. */
export function declareTokens(
  file: string,
  found: readonly UntypedToken[],
  report: Report,
): TokenDocument {
  const tokens = new Map<string, Declaration>();
  const asText: Declaration[] = [];
  const shapeless: Declaration[] = [];

  for (const { value, type, names, ...rest } of found) {
    const path = rest.segments.join('.');
    const token: Declaration = { ...rest, path, written: { value } };
    const twin = tokens.get(path);
    if (twin) {
      const message = `"${path}" is also the path of the token on line ${twin.node.position.keyLine}. Rename one of them.`;
      report.error('DUPLICATE_KEY', message, keySourceOf(token.node), path);
      twin.unreadable = true;
      continue;
    }
    tokens.set(path, token);
    // An alias with no type takes its target's.
    if (!type && curlyPath(value) !== undefined) continue;

    const hints = typesNamedIn(names ?? rest.segments);
    const typed = type
      ? { type, value: respelled(type, value) }
      : guessType(value, hints);
    token.type = scalarAt(value, typed?.type ?? 'string');
    token.written = { value: typed?.value ?? value, partial: true };
    if (typed?.type === 'gradient') token.written.expression = stringOf(value);
    if (!typed) {
      token.unreadable = true;
      shapeless.push(token);
    } else if (!type && typed.type === 'string') {
      if (MEASURED.includes(hints[0] ?? '')) asText.push(token);
    }
  }

  const tell = (code: FindingCode, all: Declaration[], what: string): void => {
    const [first] = all;
    if (!first) return;
    const shown = all.slice(0, 5).map(({ path }) => path);
    const list = [...shown, ...(all.length > 5 ? ['…'] : [])].join(', ');
    const message = `${tokenCount(all.length)} (${list}): ${what}`;
    report.warning(code, message, keySourceOf(first.node), first.path);
  };
  tell(
    'INFERRED_TYPE',
    asText,
    'the value is no single colour, length or shadow, so it is kept as text. Write a plain value to use it in designs.',
  );
  tell(
    'UNKNOWN_TYPE',
    shapeless,
    'the value is empty, or a list or object of no known type, so it is left out. Give each part a token of its own.',
  );
  return { file, tokens: [...tokens.values()], groups: [] };
}
