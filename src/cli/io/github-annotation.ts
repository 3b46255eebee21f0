import type { Finding } from '../../core/model/findings/finding';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' };

/** A finding as a workflow command, which GitHub Actions shows on the line of the file. */
export function githubAnnotation(finding: Finding): string {
  const { severity, code: title, message, file, line, column: col } = finding;
  const properties = Object.entries({ file, line, col, title })
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
    );
  return `::${COMMANDS[severity]} ${properties.join(',')}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
