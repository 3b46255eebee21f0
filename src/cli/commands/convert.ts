import path from 'node:path';
import type { Writer } from '../../core/write/writer';
import { WRITERS, type FormatId } from '../../core/write/writers';
import { exitCodeOf } from '../exit-code';
import { readInputs } from '../load-inputs';
import { print, printFindings, printJson } from '../print';
import { writeWholeFile } from '../write-file';

export interface ConvertOptions {
  to: FormatId;
  out: string;
  ids?: boolean;
  brand?: string;
  json?: boolean;
}

export async function convert(
  inputs: string[],
  options: ConvertOptions,
): Promise<number> {
  const { reading, locate } = await readInputs(inputs, options);
  const { tokens, config } = reading;
  const writer: Writer = WRITERS[options.to];
  const ids = options.ids ?? writer.ids ?? false;
  // What an unread file holds is unknown, and must not vanish from an earlier output.
  const output = tokens.incomplete
    ? { files: [], findings: [] }
    : writer.write(tokens, { ids, remBase: config.remBase });

  const files: string[] = [];
  for (const file of output.files) {
    const target = path.join(options.out, file.path);
    await writeWholeFile(target, file.text);
    files.push(target);
  }

  const findings = locate([...reading.findings, ...output.findings]);
  if (options.json) {
    printJson({ files, findings });
  } else {
    printFindings(findings);
    for (const file of files) print(`Wrote ${file}`);
    if (tokens.incomplete)
      print(
        'Nothing was written, because part of the input could not be read.',
      );
  }
  return exitCodeOf(findings);
}
