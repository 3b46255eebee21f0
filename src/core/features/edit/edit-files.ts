import type { InputFile } from '../../formats/input/input-file';
import type { Reading } from '../../formats/read/read-tokens';
import type { ReadOptions } from '../../formats/read/select-files';
import { applyEdits } from './documents/apply-edits';
import { editStylesheets } from './css/edit-stylesheets';
import { Draft } from './draft/draft';
import type { Intended } from './intent/intended';
import { stateModes } from './sets/state-modes';
import { partsFor } from './intent/source-parts';
import type { EditedFile, TokenEdit } from './text/token-edit';

export interface EditedFiles {
  /** If any edit is refused, the files are of no use. */
  refused: Map<TokenEdit, string>;
  changed: EditedFile[];
  /** The same files with a config that says which are which modes, if that could help. */
  withModesStated(): EditedFile[] | undefined;
}

/** Makes each edit in the part of the input that it concerns, in that part's format. */
export function editFiles(
  files: readonly InputFile[],
  reading: Reading,
  edits: readonly TokenEdit[],
  intended: Intended,
  options: ReadOptions,
): EditedFiles {
  const owners = new Map(edits.map((edit) => [edit, partsFor(reading, edit)]));
  const refused = new Map<TokenEdit, string>();
  const drafts: Draft[] = [];
  const sheets: EditedFile[] = [];
  for (const part of reading.parts) {
    const { writable } = part;
    // Any part may refer to a token that another renames.
    const own = edits.filter(
      (edit) => edit.kind === 'rename' || owners.get(edit)?.includes(part),
    );
    if (!writable || own.length === 0) continue;
    let reasons: Map<TokenEdit, string>;
    if (writable.format === 'css') {
      const result = editStylesheets(
        files,
        reading,
        part,
        writable,
        own,
        intended,
      );
      sheets.push(...result.changed);
      reasons = result.refused;
    } else {
      const draft = new Draft(files, reading, part, writable);
      drafts.push(draft);
      reasons = applyEdits(draft, own, intended);
    }
    for (const [edit, reason] of reasons) refused.set(edit, reason);
  }
  const changed = (): EditedFile[] => [
    ...drafts.flatMap((draft) => draft.changed()),
    ...sheets,
  ];
  return {
    refused,
    changed: changed(),
    withModesStated() {
      const draft = drafts.find(({ resolver }) => !resolver);
      return draft && stateModes(draft, options) ? changed() : undefined;
    },
  };
}
