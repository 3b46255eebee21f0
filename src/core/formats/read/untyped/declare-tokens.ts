import { groupBy } from '../../../model/data/group-by';
import type { Finding } from '../../../model/findings/finding';
import type { TokenSet } from '../../../model/tokens/token-set';
import { assemble } from '../../assemble/assemble';
import type {
  Declaration,
  TokenDocument,
  Written,
} from '../../assemble/declaration';
import type { FormatInput } from '../../assemble/format';
import { placeInnerModes } from '../../assemble/inner-modes';
import { withOwnToken } from '../../assemble/own-token';
import { plainLayout } from '../../assemble/plain-layout';
import {
  keySourceOf,
  scalarAt,
  stringOf,
  type TreeNode,
} from '../../parse/tree';
import { tokenCount, type Report } from '../../parse/report';
import type { ReadableType } from '../../values/composite-parts';
import { curlyPath } from '../../values/reference-syntax';
import type { BareLength } from '../../values/value-context';
import { decideBareNumber, type BareSizes } from './bare-lengths';
import { firstGuess, UNTYPED } from './untyped-dialect';
import { leavesOf, type GivenValue } from './value-modes';

/** A token of a format in which types are optional or absent. */
export interface UntypedToken
  extends
    GivenValue,
    Pick<
      Declaration,
      'segments' | 'node' | 'details' | 'deprecated' | 'unreadable'
    > {
  /** The type that the file states. */
  type?: ReadableType | 'opacity';
  /** Names that may show the type, if there are more than its segments. */
  names?: readonly string[];
}

/** "7 tokens (a, b, c, d, e, …)". */
function listed(all: readonly { path?: string }[]): string {
  const paths = [...new Set(all.map(({ path }) => path))];
  const shown = [...paths.slice(0, 5), ...(paths.length > 5 ? ['…'] : [])];
  return `${tokenCount(paths.length)} (${shown.join(', ')})`;
}

function writtenOf(
  { value, alpha, modes }: GivenValue,
  shared: Omit<Written, 'value'>,
): Written {
  const written: Written = { ...shared, value };
  if (alpha) written.alpha = alpha;
  if (modes)
    written.modes = new Map(
      Array.from(modes, ([mode, inner]) => [mode, writtenOf(inner, shared)]),
    );
  return written;
}

/** An empty text holds the place of a colour or a length that is not set. */
function isShapeless(
  value: TreeNode,
  { type, segments, names = segments }: UntypedToken,
): boolean {
  const text = stringOf(value);
  if (text?.trim() === '')
    return (type ?? firstGuess(value, names)?.type) !== 'string';
  return !type && text === undefined && !firstGuess(value, names);
}

function declare(found: UntypedToken): Declaration {
  const { node, value, details, deprecated, type, unreadable } = found;
  const segments = withOwnToken(found.segments, node);
  const token: Declaration = {
    segments,
    path: segments.join('.'),
    node,
    details,
    deprecated,
    unreadable,
  };
  const shared: Omit<Written, 'value'> = {
    names: found.names ?? found.segments,
  };
  // Exporters write "string" or "number" for any alias, so its target has the last say.
  const isVague =
    (type === 'string' || type === 'number') &&
    leavesOf(found).every((one) => curlyPath(one.value));
  if (isVague || type === 'opacity') shared.type = type;
  else if (type) token.type = scalarAt(value, type);

  const written = writtenOf(found, shared);
  const { modes } = written;
  if (!modes) return { ...token, written };
  const [usual] = modes.values();
  return { ...token, modes, written: found.fillsModes ? usual : undefined };
}

export function declareTokens(
  file: string,
  found: readonly UntypedToken[],
  report: Report,
): TokenDocument {
  const tokens = new Map<string, Declaration>();
  const shapeless: Declaration[] = [];

  for (const one of found) {
    const token = declare(one);
    const { path } = token;
    const twin = tokens.get(path);
    if (twin) {
      const message = `"${path}" is also the path of the token on line ${twin.node.position.keyLine}. Rename one of them.`;
      report.error('DUPLICATE_KEY', message, keySourceOf(token.node), path);
      twin.unreadable = true;
      continue;
    }
    tokens.set(path, token);
    if (
      token.unreadable ||
      !leavesOf(one).some(({ value }) => isShapeless(value, one))
    )
      continue;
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
      'Files have values that are empty or of no known type.',
    );
  }
  return { file, tokens: [...tokens.values()], groups: [] };
}

/** The tokens of some files. A whole theme has many keywords, so each file's are told at once. */
export function untypedTokens(
  documents: readonly TokenDocument[],
  input: FormatInput,
  sizes?: BareSizes,
  { collections, layers } = plainLayout(documents, input),
): TokenSet {
  const { config, report } = input;
  placeInnerModes({ collections, layers });
  const known = report.findings.length;
  let bare: readonly BareLength[] = [];
  const tokens = assemble(layers, UNTYPED, config, report, (lengths) => {
    bare = lengths;
  });
  decideBareNumber(bare, sizes, input);
  const found = report.findings.splice(known);
  const isDoubt = ({ code }: Finding): boolean => code === 'INFERRED_TYPE';
  for (const all of groupBy(
    found.filter(isDoubt),
    ({ file }) => file,
  ).values()) {
    const message = `${listed(all)}: the value is no single colour, length or shadow, so it is kept as written. Write a plain value to use it in designs.`;
    if (all[0])
      report.findings.push({
        ...all[0],
        message,
        cause: 'Files have values that are kept as written.',
      });
  }
  for (const finding of found)
    if (!isDoubt(finding)) report.findings.push(finding);
  return { collections, tokens, incomplete: report.incomplete };
}
