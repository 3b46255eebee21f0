import { stat } from 'node:fs/promises';
import path from 'node:path';
import { configText } from '../../core/features/understanding/config-text';
import { describeReading } from '../../core/features/understanding/describe-reading';
import { CONFIG_FILE } from '../../core/model/config/config';
import { attempt, BadCall } from '../io/bad-call';
import { EXIT, exitCodeOf } from '../io/exit-code';
import { readInputs } from '../io/load-inputs';
import { print, printFindings, printJson } from '../io/print';
import { writeNewFile } from '../io/write-file';

export async function init(
  folder: string,
  options: { json?: boolean },
): Promise<number> {
  const found = await attempt(`read ${folder}`, () => stat(folder));
  if (!found.isDirectory())
    throw new BadCall(`${folder} is no folder. Give the one that holds it.`);
  const { reading, base, locate } = await readInputs([folder]);
  const { understanding } = reading;
  const findings = locate(reading.findings);
  const description = describeReading(reading);

  const config = reading.files.find(({ role }) => role === 'config');
  const file = path.relative(
    '.',
    config
      ? path.join(base, config.path)
      : path.join(base, understanding.root, CONFIG_FILE),
  );
  // A config that pins a reading of nothing would hide what is added later.
  const isWritten = !config && exitCodeOf(findings) !== EXIT.badCall;
  if (isWritten) await writeNewFile(file, configText(understanding.settings));
  if (config) {
    findings.unshift({
      code: 'BAD_CALL',
      severity: 'error',
      message: `${file} is there already, and is left as it is. Edit it, or remove it to start afresh.`,
    });
  }

  if (options.json) {
    const { sources, others, settings } = understanding;
    const files = isWritten ? [file] : [];
    printJson({ description, sources, others, settings, files, findings });
  } else {
    printFindings(findings);
    for (const line of description) print(line);
    if (isWritten) print(`Wrote ${file}.`);
  }
  return exitCodeOf(findings);
}
