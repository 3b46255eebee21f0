import { isStyleType } from '../../figma/file/style-value';
import type { Synced } from '../../figma/ledger/records';
import type { ComparedVariable, Comparison } from '../compare/compare';
import { fileOf, fileTag } from '../ownership/source-files';

/** What each ledger entry is to say about where its token came from. */
export class SourceNotes {
  readonly isPart: boolean;
  private readonly sourceId: string;
  /** By path. Empty if there is only one file, or if the files are not all there. */
  private readonly tags = new Map<string | undefined, string>();

  constructor({ layout, claim }: Comparison) {
    this.isPart = layout.isPart === true;
    this.sourceId = claim.record.id;
    const files = layout.origin?.files ?? new Map<string, string>();
    if (files.size > 1 && !this.isPart)
      for (const [path, name] of files) this.tags.set(path, fileTag(name));
  }

  forEntry(compared: ComparedVariable): Pick<Synced, 'source' | 'from'> {
    const source = isStyleType(compared.desired.type)
      ? this.sourceId
      : undefined;
    return {
      source,
      from: this.tags.size > 0 ? this.filesOf(compared) : undefined,
    };
  }

  private filesOf({ desired, cells }: ComparedVariable): Synced['from'] {
    const byMode: Record<string, string> = {};
    const all = new Set<string | undefined>();
    for (const { modeId, label = '', repo } of cells) {
      if (modeId === undefined || repo === undefined) continue;
      const tag = this.tags.get(fileOf(desired, label));
      all.add(tag);
      if (tag) byMode[modeId] = tag;
    }
    const [only] = all;
    return all.size === 1 && only ? only : byMode;
  }
}
