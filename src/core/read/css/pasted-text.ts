import { hasErrors } from '../../findings/finding';
import { extensionOf } from '../files/paths';
import type { FormatInput } from '../formats';

/** Pasted text has no extension, but neither has a LICENSE among other files. */
export function isPasted(path: string, { files }: FormatInput): boolean {
  return extensionOf(path) === '' && files.paths.length === 1;
}

/** Earlier formats try pasted text as JSON or YAML; its faults as such are none. */
export function claimPasted(path: string, input: FormatInput): void {
  if (!isPasted(path, input)) return;
  const { report } = input;
  const kept = report.findings.filter(({ file }) => file !== path);
  report.findings.splice(0, Infinity, ...kept);
  report.incomplete &&= hasErrors(kept);
}
