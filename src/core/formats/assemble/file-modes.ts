import { append } from '../../model/data/group-by';
import { commonFolder } from '../../model/data/file-paths';
import { keySourceOf } from '../parse/tree';
import { Report } from '../parse/report';
import type { Declaration, TokenDocument, Written } from './declaration';
import { isDefaultMode, MODE_NAMINGS, type ModeName } from './mode-names';
import { settleRivals } from './rivals';
import { typeName } from './token-types';

interface Member {
  document: TokenDocument;
  mode?: string;
}

interface Family {
  /** The file with no mode, if any, then the default mode's. */
  members: Member[];
  modes: string[];
}

export interface FileModes {
  documents: readonly TokenDocument[];
  modeSets: string[][];
}

/**
 * Joins files that differ only by a mode in their path. If rivals remain
 * even so, the paths do not tell the whole story, and none are joined.
 */
export function joinModeFiles(
  documents: readonly TokenDocument[],
  rankOf: (file: string) => number,
  report: Report,
): FileModes {
  for (const naming of MODE_NAMINGS) {
    const families = findFamilies(documents, naming, rankOf);
    if (families.length === 0) continue;
    if (leavesRivals(documents, families, rankOf)) continue;
    const modeSets = families.map(({ modes }) => modes);
    return { documents: join(documents, families, report), modeSets };
  }
  return { documents, modeSets: [] };
}

/** Whether a token of the families would still be defined in two ways. */
function leavesRivals(
  documents: readonly TokenDocument[],
  families: readonly Family[],
  rankOf: (file: string) => number,
): boolean {
  const paths = new Set(
    families
      .flatMap(({ members }) => members)
      .flatMap(({ document }) => document.tokens.map(({ path }) => path)),
  );
  const joined = join(documents, families, new Report()).map((document) => ({
    ...document,
    tokens: document.tokens.filter(({ path }) => paths.has(path)),
  }));
  const trial = new Report();
  settleRivals(joined, rankOf, trial);
  return trial.findings.length > 0;
}

function findFamilies(
  documents: readonly TokenDocument[],
  naming: (file: string, root: string) => ModeName,
  rankOf: (file: string) => number,
): Family[] {
  const root = commonFolder(documents.map(({ file }) => file));
  const byFamily = new Map<string, Member[]>();
  for (const document of documents) {
    if (document.tokens.some(({ modes }) => modes)) continue;
    const { family, mode } = naming(document.file, root);
    // Files that the config puts in order override each other instead.
    const key = `${rankOf(document.file)} ${family}`;
    append(byFamily, key, { document, mode });
  }

  const order = ({ mode }: Member): number =>
    mode === undefined ? 0 : 2 - Number(isDefaultMode(mode));
  return [...byFamily.values()].flatMap((all) => {
    if (all.length < 2) return [];
    const members = overlapping(all).sort((a, b) => order(a) - order(b));
    const named = members.flatMap(({ mode }) => mode ?? []);
    const distinct = new Set(members.map(({ mode }) => mode));
    if (members.length < 2 || distinct.size < members.length) return [];
    const needsDefault =
      distinct.has(undefined) &&
      (named.length === 1 || !named.some(isDefaultMode));
    return { members, modes: needsDefault ? ['default', ...named] : named };
  });
}

/** A file that shares no token with the others is a palette, not a mode. */
function overlapping(members: readonly Member[]): Member[] {
  const counts = new Map<string, number>();
  for (const { path } of members.flatMap(({ document }) => document.tokens)) {
    counts.set(path, (counts.get(path) ?? 0) + 1);
  }
  return members.filter(({ document }) =>
    document.tokens.some(({ path }) => counts.get(path) !== 1),
  );
}

/** The documents, with each family's tokens moved into its first. */
function join(
  documents: readonly TokenDocument[],
  families: readonly Family[],
  report: Report,
): TokenDocument[] {
  const moved = new Map<TokenDocument, Declaration[]>();
  for (const { members } of families) {
    const tokens = new Map<string, Declaration>();
    for (const { document, mode } of members) {
      for (const token of document.tokens) {
        const { path } = token;
        tokens.set(path, withMode(tokens.get(path), token, mode, report));
      }
    }
    members.forEach(({ document }, index) =>
      moved.set(document, index === 0 ? [...tokens.values()] : []),
    );
  }
  return documents.map((document) => ({
    ...document,
    tokens: moved.get(document) ?? document.tokens,
  }));
}

function withMode(
  known: Declaration | undefined,
  token: Declaration,
  mode: string | undefined,
  report: Report,
): Declaration {
  if (mode === undefined) return token;
  const modes = new Map<string, Written>(known?.modes);
  if (token.written) modes.set(mode, token.written);
  if (!known) return { ...token, written: undefined, modes };

  const [type, other] = [known, token].map(
    (each) => each.type ?? each.enclosing?.type,
  );
  const varies = type && other && typeName(type) !== typeName(other);
  if (varies) {
    const message = `The token is a ${typeName(type)} in one mode and a ${typeName(other)} in another. Give it one type, or use two names.`;
    report.error('TYPE_VARIES', message, keySourceOf(token.node), token.path);
  }
  return {
    ...known,
    type: type ?? other,
    details: { ...token.details, ...known.details },
    unreadable: varies || known.unreadable || token.unreadable,
    modes,
  };
}
