import type { CauseGroup } from '../../core/model/findings/causes';
import { extentLines } from './print';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' };

/** A cause as a workflow command, which GitHub Actions shows at its first place. */
export function githubAnnotation(group: CauseGroup): string {
  const { severity, code: title, file, line, column: col } = group.first;
  const message = [group.first.message, ...extentLines(group)].join('\n');
  const properties = Object.entries({ file, line, col, title })
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
    );
  return `::${COMMANDS[severity]} ${properties.join(',')}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
