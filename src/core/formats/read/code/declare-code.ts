import { groupBy } from '../../../model/data/group-by';
import type { TokenSet } from '../../../model/tokens/token-set';
import type { FormatInput } from '../../assemble/format';
import { isOwnCode } from '../../input/code-texts';
import { startOf } from '../../parse/report';
import type { TreeNode } from '../../parse/tree';
import { isTextStyle } from '../../values/typography';
import {
  declareTokens,
  untypedTokens,
  type UntypedToken,
} from '../untyped/declare-tokens';
import { aliasNode, findAliases, type Use } from './aliases';
import type { ValueTrees } from './value-trees';

/** A token, and the file that it counts for, which may not be where it is written. */
export interface CodeToken extends UntypedToken {
  file: string;
  /** Its top group is a theme, which that group's name alone would not show. */
  isInTheme?: boolean;
}

export function pathOf({ segments }: UntypedToken): string {
  return segments.join('.');
}

function partsOf({ value }: UntypedToken): Map<string, TreeNode> {
  return value.kind === 'object' && isTextStyle(value)
    ? value.members
    : new Map();
}

/** The tokens of some code, in which a constant that another token uses is an alias. */
export function codeTokens(
  found: readonly CodeToken[],
  { origins }: ValueTrees,
  input: FormatInput,
): TokenSet {
  const { files, report } = input;
  const uses = found.flatMap((token): Use[] => {
    if (token.modes || token.alpha) return [];
    const use = {
      file: token.file,
      path: pathOf(token),
      node: token.value,
      isInTheme: token.isInTheme,
    };
    const parts = Array.from(partsOf(token).values(), (node) => ({
      ...use,
      node,
      isPart: true,
    }));
    return [use, ...parts];
  });
  const aliases = findAliases(uses, origins);
  function aliased(node: TreeNode): TreeNode {
    const path = aliases.get(node);
    return path === undefined ? node : aliasNode(node, path);
  }

  const candidates = new Set(input.candidates);
  const documents = Array.from(
    groupBy(found, ({ file }) => file),
    ([file, own]) => {
      files.use(file, 'tokens');
      if (isOwnCode(files.text(file))) {
        const message =
          'Lockstep wrote this file, and reads only its default modes back. Give the tokens that it was written from.';
        report.warning('UNREAD_CODE', message, startOf(file));
      }
      const tokens = own.map((token) => {
        const { file: written } = token.value.position;
        if (candidates.has(written))
          files.ignore(written, 'Read through a file that imports it');
        const parts = partsOf(token);
        for (const [key, part] of parts) parts.set(key, aliased(part));
        return { ...token, value: aliased(token.value) };
      });
      return declareTokens(file, tokens, report);
    },
  );
  return untypedTokens(documents, input);
}
