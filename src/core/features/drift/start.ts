import type { Snapshot } from '../../figma/file/snapshot';
import { STYLE_COLLECTION_NAMES } from '../../figma/ledger/style-collections';
import { textFile, type InputFile } from '../../formats/input/input-file';
import { readTokens, type Reading } from '../../formats/read/read-tokens';
import { noTokens } from '../../formats/read/sources/source';
import {
  dtcgWriter,
  RESOLVER_FILE,
} from '../../formats/write/dtcg/dtcg-writer';
import { CONFIG_FILE, DEFAULT_CONFIG } from '../../model/config/config';
import { baseName, normalizePath } from '../../model/data/file-paths';
import type { Finding } from '../../model/findings/finding';
import type { Token } from '../../model/tokens/token-set';
import {
  exportTokens,
  type Export,
  type ExportFinding,
} from '../../sync/export/export-tokens';
import type { EditedFile } from '../edit/text/token-edit';
import { withEdits } from '../edit/with-edits';
import { configText } from '../understanding/config-text';
import { differencesOf } from './find-drift';
import { contractProblems } from './review/newly-broken';
import { changesText } from './review/pull-text';
import { changesBetween, type Review } from './review/review';

/** A repository's first tokens. The files' paths start from their folder. */
export interface Start extends Review {
  tokenCount: number;
  /** What the files do not hold as Figma does. */
  leftOut: Finding[];
}

/** Whether there are no tokens, as opposed to tokens that cannot be read. */
export function isVacant({ tokens, findings }: Reading): boolean {
  return (
    tokens.tokens.size === 0 &&
    findings.every(
      ({ code, severity }) => severity !== 'error' || code === 'NO_TOKENS',
    )
  );
}

export function inFolder<T extends InputFile>(
  folder: string,
  files: readonly T[],
): T[] {
  return files.map((file) => ({
    ...file,
    path: normalizePath(`${folder}/${file.path}`),
  }));
}

function newFile(path: string, text: string): EditedFile {
  return { ...textFile(path, text), before: '', after: text };
}

function isColorStyle({ collection, type, figma }: Token): boolean {
  return (
    collection === STYLE_COLLECTION_NAMES.PAINT_STYLE &&
    type === 'color' &&
    !figma?.id
  );
}

/** A colour token is a variable, so the next push would make a second one beside each style of one colour. */
function withoutColorStyles(exported: Export): Export {
  const all = [...exported.tokens.tokens.values()];
  const kept = all.filter((token) => !isColorStyle(token));
  const styles = all.filter(isColorStyle);
  const collections = exported.tokens.collections.filter(
    ({ name }) =>
      name !== styles[0]?.collection ||
      kept.some(({ collection }) => collection === name),
  );
  const findings = styles.map(({ path, figma, segments }): Finding => ({
    code: 'EDIT_REFUSED',
    severity: 'warning',
    message: `${figma?.name ?? segments.slice(1).join('/')} is left out: it is a style of one colour, and a colour token is a variable. Make it a variable to keep it in step.`,
    cause: 'A style of one colour is left out.',
    path,
  }));
  const tokens = new Map(kept.map((token) => [token.path, token]));
  return {
    ...exported,
    tokens: { ...exported.tokens, collections, tokens },
    findings: [...exported.findings, ...findings],
  };
}

function isProblem({ severity }: Finding): boolean {
  return severity !== 'info';
}

/** The read-back check: whatever would be drift on the day of the merge is said now. */
function stillDiffering(
  reading: Reading,
  snapshot: Snapshot,
  said: readonly ExportFinding[],
): Finding[] {
  const explained = new Set(
    said.filter(isProblem).flatMap(({ variableId }) => variableId ?? []),
  );
  const differences = differencesOf({
    ...reading,
    snapshot,
  }).differences.filter(({ variableId = '' }) => !explained.has(variableId));
  return Array.from(new Set(differences.map(({ name }) => name)), (name) => ({
    code: 'EDIT_REFUSED',
    severity: 'warning',
    message: `${name} cannot be written exactly as Figma has it. After the merge it shows as drift, where you can settle it.`,
    path: name,
  }));
}

/**
 * All of a file's variables and styles as DTCG. Unless the folder has a config
 * of its own, it gets one that names the resolver as the only source.
 */
export function prepareStart(snapshot: Snapshot, ownConfig?: InputFile): Start {
  const { tokens, findings, remBase } = withoutColorStyles(
    exportTokens(snapshot, { handMadeStyles: true }),
  );
  const written = dtcgWriter.write(tokens, { ids: false, remBase });
  const config = configText({
    sources: [RESOLVER_FILE],
    ...(remBase !== DEFAULT_CONFIG.remBase && { remBase }),
  });
  const changed = [
    ...written.files.map(({ path, text }) => newFile(path, text)),
    ...(ownConfig ? [] : [newFile(CONFIG_FILE, config)]),
  ];
  const kept = ownConfig ? [{ ...ownConfig, path: CONFIG_FILE }] : [];
  const files = inFolder('tokens', [...changed, ...kept]);
  const reading = readTokens(files);
  const { rows, bump } = changesBetween(noTokens(), reading.tokens, remBase);
  return {
    changed: tokens.tokens.size > 0 ? changed : [],
    tokenCount: tokens.tokens.size,
    rows,
    bump,
    broken: contractProblems({ files, reading }),
    leftOut: [
      ...findings,
      ...written.findings,
      ...stillDiffering(reading, snapshot, findings),
    ].filter(isProblem),
    title: 'Add design tokens from Figma',
    body: changesText(rows, bump),
  };
}

/** The first tokens among what a folder holds already, or why they cannot go there. */
export function placeStart(
  { changed, tokenCount }: Start,
  folder: string,
  present: readonly InputFile[],
): { changed: EditedFile[] } | { obstacle: string } {
  if (present.length > 0 && !isVacant(readTokens(present)))
    return {
      obstacle:
        'It has token files already. Connect to it, or choose another folder.',
    };
  const placed = inFolder(folder, changed);
  const paths = new Set(present.map(({ path }) => normalizePath(path)));
  const clash = placed.find(({ path }) => paths.has(path));
  if (clash)
    return {
      obstacle: `It has a ${baseName(clash.path)} already. Choose another folder.`,
    };
  const { tokens } = readTokens(withEdits(present, placed)).tokens;
  return tokens.size > 0 && tokens.size === tokenCount
    ? { changed: placed }
    : {
        obstacle:
          'The tokens would not be read from there. Choose another folder.',
      };
}
