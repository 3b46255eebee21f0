import { groupBy } from '../../../model/data/group-by';
import type { Finding } from '../../../model/findings/finding';
import type { TokenSet } from '../../../model/tokens/token-set';
import { assemble } from '../../assemble/assemble';
import type { Declaration, TokenDocument } from '../../assemble/declaration';
import type { FormatInput } from '../../assemble/format';
import { plainLayout } from '../../assemble/plain-layout';
import {
  keySourceOf,
  scalarAt,
  stringOf,
  type TreeNode,
} from '../../parse/tree';
import { tokenCount, type Report } from '../../parse/report';
import type { ReadableType } from '../../values/composite-parts';
import { firstGuess, UNTYPED } from './untyped-dialect';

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

/** "7 tokens (a, b, c, d, e, …)". */
function listed(all: readonly { path?: string }[]): string {
  const paths = [...new Set(all.map(({ path }) => path))];
  const shown = [...paths.slice(0, 5), ...(paths.length > 5 ? ['…'] : [])];
  return `${tokenCount(paths.length)} (${shown.join(', ')})`;
}

export function declareTokens(
  file: string,
  found: readonly UntypedToken[],
  report: Report,
): TokenDocument {
  const tokens = new Map<string, Declaration>();
  const shapeless: Declaration[] = [];

  for (const { value, type, names, ...rest } of found) {
    const path = rest.segments.join('.');
    const written = { value, names: names ?? rest.segments };
    const token: Declaration = { ...rest, path, written };
    const twin = tokens.get(path);
    if (twin) {
      const message = `"${path}" is also the path of the token on line ${twin.node.position.keyLine}. Rename one of them.`;
      report.error('DUPLICATE_KEY', message, keySourceOf(token.node), path);
      twin.unreadable = true;
      continue;
    }
    tokens.set(path, token);
    if (type) token.type = scalarAt(value, type);
    if (type || stringOf(value) !== undefined) continue;
    if (firstGuess(value, written.names)) continue;
    token.type = scalarAt(value, 'string');
    token.unreadable = true;
    shapeless.push(token);
  }

  const [first] = shapeless;
  if (first) {
    const message = `${listed(shapeless)}: the value is empty, or a list or object of no known type, so it is left out. Give each part a token of its own.`;
    report.warning(
      'UNKNOWN_TYPE',
      message,
      keySourceOf(first.node),
      first.path,
    );
  }
  return { file, tokens: [...tokens.values()], groups: [] };
}

/** The tokens of some files. A whole theme has many keywords, so each file's are told at once. */
export function untypedTokens(
  documents: readonly TokenDocument[],
  { rankOf, config, report }: FormatInput,
): TokenSet {
  const { collections, layers } = plainLayout(documents, rankOf, report);
  const known = report.findings.length;
  const tokens = assemble(layers, UNTYPED, config, report);
  const found = report.findings.splice(known);
  const isDoubt = ({ code }: Finding): boolean => code === 'INFERRED_TYPE';
  for (const all of groupBy(
    found.filter(isDoubt),
    ({ file }) => file,
  ).values()) {
    const message = `${listed(all)}: the value is no single colour, length or shadow, so it is kept as written. Write a plain value to use it in designs.`;
    if (all[0]) report.findings.push({ ...all[0], message });
  }
  for (const finding of found)
    if (!isDoubt(finding)) report.findings.push(finding);
  return { collections, tokens, incomplete: report.incomplete };
}
