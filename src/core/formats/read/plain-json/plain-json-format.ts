import type { TokenDocument } from '../../assemble/declaration';
import { dataRoots } from '../../assemble/data-files';
import { baseName } from '../../../model/data/file-paths';
import type { Format, FormatInput, FormatReading } from '../../assemble/format';
import { childOf, keySourceOf, type ObjectNode } from '../../parse/tree';
import { declareTokens, untypedTokens } from '../untyped/declare-tokens';
import { linkVariables } from './figma-variables';
import { findTheme, findValues, type Theme } from './find-values';
import { looksLikeTokens } from './looks-like-tokens';
import {
  isD2c,
  isProjectFile,
  isProjectKey,
  isSplitFile,
} from './project-files';

/** JSON whose values are bare, with no `value` or type around them. */
export const plainJsonFormat: Format = {
  id: 'plain-json',
  read(input) {
    const roots = dataRoots(input);
    return roots.some(isProjectFile)
      ? readProject(roots, input)
      : readThemes(roots, input);
  },
};

function readProject(
  all: readonly ObjectNode[],
  input: FormatInput,
): FormatReading {
  const { files, report } = input;
  const roots = all.filter((root) => isProjectFile(root) || isSplitFile(root));
  const documents: TokenDocument[] = [];
  for (const { position, members } of roots) {
    const groups = [...members].filter(
      ([key, { kind }]) => kind === 'object' && !isProjectKey(key),
    );
    const tokens = findValues(groups);
    files.use(position.file, tokens.length > 0 ? 'tokens' : 'manifest');
    if (tokens.length > 0) {
      documents.push(declareTokens(position.file, tokens, report));
    }
  }

  const tokens = documents.flatMap((document) => document.tokens);
  const hasColors = roots.some(
    (root) =>
      root.members.has('colors') ||
      /colors/i.test(baseName(root.position.file)),
  );
  for (const root of roots) {
    linkVariables(childOf(root, 'figma_variables'), tokens, report);
    const split = childOf(root, 'split_files');
    const isSplit = split?.kind === 'scalar' && String(split.value) === 'true';
    if (!isSplit || hasColors) continue;
    const message =
      'The tokens are split into other files, and tokens-colors.json is not among these. Give the whole folder.';
    report.loss('MISSING_SOURCE', message, keySourceOf(split));
  }
  const isSplit = roots.some(isSplitFile);
  const label = isSplit || roots.some(isD2c) ? 'd2c' : 'figma-to-design';
  return { label, tokens: untypedTokens(documents, input) };
}

function readThemes(
  roots: readonly ObjectNode[],
  input: FormatInput,
): FormatReading | undefined {
  const { files, report } = input;
  const themes = roots.map((root) => ({
    ...findTheme(root),
    ...root.position,
  }));
  const isOwn = ({ tokens }: Theme, isBesideTokens: boolean): boolean =>
    input.isStated
      ? tokens.length > 0
      : looksLikeTokens(tokens, isBesideTokens);
  if (!themes.some((theme) => isOwn(theme, false))) return undefined;

  const documents = themes
    .filter((theme) => isOwn(theme, true))
    .map(({ file, tokens, skipped }) => {
      files.use(file, 'tokens');
      const [first] = skipped;
      if (first) {
        const names = skipped
          .map(({ position }) => `"${position.key}"`)
          .join(', ');
        const message = `These keys hold no design tokens, so they are not read: ${names}.`;
        report.warning('UNKNOWN_KEY', message, keySourceOf(first));
      }
      return declareTokens(file, tokens, report);
    });
  return { label: 'Plain JSON', tokens: untypedTokens(documents, input) };
}
