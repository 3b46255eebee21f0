import type { EditedFile } from '../../../core/features/edit/text/token-edit';
import type { Notice } from '../../feedback/notice';
import { downloadFiles } from '../../output/download-files';

/** A download cannot delete, so the user is told to. */
export function deletionAdvice(
  changed: readonly EditedFile[],
): string | undefined {
  const paths = changed
    .filter(({ isRemoved }) => isRemoved)
    .map(({ path }) => path);
  return paths.length > 0 ? `Delete ${paths.join(', ')} yourself` : undefined;
}

/** Saves the files' bytes, so that each keeps its encoding. */
export function downloadEdits(changed: readonly EditedFile[]): Notice {
  const kept = changed.filter(({ isRemoved }) => !isRemoved);
  const advice = deletionAdvice(changed);
  const text = 'Commit the change, then drop the tokens here again.';
  if (advice && kept.length === 0)
    return { tone: 'warning', title: advice, text };
  const name = downloadFiles(kept, 'edited-tokens.zip');
  const title = `Sent ${name} to your downloads`;
  return advice
    ? { tone: 'warning', title, text: `${advice}. ${text}` }
    : { tone: 'success', title, text };
}
