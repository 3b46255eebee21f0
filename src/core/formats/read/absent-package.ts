import { rankSources } from '../../model/config/rank-sources';
import { CONFIG_FILE } from '../../model/config/config';
import {
  commonFolder,
  isInside,
  relativePath,
} from '../../model/data/file-paths';
import type { Finding } from '../../model/findings/finding';
import { outsideReferences } from '../../model/tokens/outside-references';
import type { AbsentPackage } from '../../model/tokens/token-set';
import type { Sources } from './sources/read-sources';
import type { BuildConfig } from './style-dictionary/find-configs';

/** What a build reads from an installed package. */
export interface InstalledSource {
  config: BuildConfig;
  glob: string;
  name: string;
}

const PACKAGE_NAME = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)/;

/** The globs of a build that lead into a package, of which nothing is among the candidates. */
export function installedSources(
  config: BuildConfig,
  candidates: readonly string[],
): InstalledSource[] {
  return [...config.include, ...config.source].flatMap((glob) => {
    const name = PACKAGE_NAME.exec(glob)?.[1];
    if (!name || glob.startsWith('!')) return [];
    const { ranks } = rankSources([glob], config.folder, candidates);
    return ranks.size > 0 ? [] : { config, glob, name };
  });
}

/** A folder beside the build with about as many tokens that need nothing else. A build often leaves such a copy. */
function wholeCopy(
  { tokens, passedOver }: Sources,
  { folder }: BuildConfig,
): string | undefined {
  return passedOver
    .filter((other) => other.tokens.tokens.size * 2 >= tokens.tokens.size)
    .filter((other) => outsideReferences(other.tokens).size === 0)
    .map(({ paths }) => commonFolder(paths))
    .find((home) => isInside(folder, home));
}

/** Words what a reference may be missing, given the packages that the build of the files read needs. */
export function absentPackageOf(
  installed: readonly InstalledSource[],
  sources: Sources,
  root: string,
): AbsentPackage | undefined {
  const [first] = installed;
  if (!first) return undefined;
  const names = [...new Set(installed.map(({ name }) => name))].join(' and ');
  const globs = [...new Set(installed.map(({ glob }) => glob))].join(' and ');
  const copy = wholeCopy(sources, first.config);
  const folder = copy && relativePath(root, copy);
  const instead = folder
    ? ` Or, if ${folder}/ has these tokens with their values, read that: put "sources": ["${folder}"] into ${CONFIG_FILE}.`
    : '';
  return {
    cause: `Tokens refer to ${names}, which is not in the input.`,
    advice: `${relativePath(root, first.config.file)} also builds from the installed ${names}, which is not in the input. Copy ${globs} in among the token files.${instead}`,
  };
}

/** Values that are computed from what nothing defines get the package as their cause too. */
export function withPackageBlamed(
  findings: Finding[],
  absent: AbsentPackage | undefined,
): Finding[] {
  if (!absent) return findings;
  return findings.map((finding) => {
    if (finding.missing === undefined) return finding;
    const message = `This value is computed from "${finding.missing}", which is not defined. ${absent.advice}`;
    return { ...finding, message, cause: absent.cause };
  });
}
