import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { withoutRepeats } from '../../core/features/contract/check-contract';
import { readBrands } from '../../core/features/contract/check-files';
import { layerFinder } from '../../core/features/contract/rules/token-layers';
import { decodeText } from '../../core/formats/input/decode-text';
import type { Token } from '../../core/model/tokens/token-set';
import { writeTokens } from '../../core/formats/write/write-tokens';
import type { Writer } from '../../core/formats/output/writer';
import { WRITERS, type FormatId } from '../../core/formats/write/writers';
import { attempt, BadCall } from '../io/bad-call';
import { exitCodeOf } from '../io/exit-code';
import { readInputs } from '../io/load-inputs';
import { print, printFindings, printJson } from '../io/print';
import { writeWholeFile } from '../io/write-file';

export interface ConvertOptions {
  to: FormatId;
  out: string;
  ids?: boolean;
  semanticOnly?: boolean;
  brand?: string;
  json?: boolean;
}

async function existingText(
  { updates }: Writer,
  out: string,
): Promise<string | undefined> {
  const file = updates && path.join(out, updates);
  if (!file || !existsSync(file)) return undefined;
  return decodeText(await attempt(`read ${file}`, () => readFile(file)));
}

export async function convert(
  inputs: string[],
  options: ConvertOptions,
): Promise<number> {
  const writer: Writer = WRITERS[options.to];
  if (options.semanticOnly && !writer.forCode) {
    throw new BadCall(
      `--semantic-only is for the formats that code and agents use, not for ${options.to}.`,
    );
  }
  const {
    files: inputFiles,
    reading,
    locate,
  } = await readInputs(inputs, options);
  const { tokens, config, configFolder } = reading;
  const everyBrand =
    writer.takesBrands &&
    options.brand === undefined &&
    reading.brand !== undefined;
  const brands = everyBrand ? readBrands(inputFiles, reading) : undefined;
  const readings = brands ? [...brands.values()] : [reading];
  const layerOf = layerFinder(config, configFolder);
  const writeOptions = {
    ids: options.ids ?? writer.ids ?? false,
    remBase: config.remBase,
    existing: await existingText(writer, options.out),
    brands:
      brands &&
      new Map(Array.from(brands, ([name, brand]) => [name, brand.tokens])),
  };
  const isBase = options.semanticOnly
    ? (token: Token) => layerOf(token) === 'base'
    : undefined;
  // What an unread file holds is unknown, and must not vanish from an earlier output.
  const incomplete = readings.some((each) => each.tokens.incomplete);
  const output = incomplete
    ? { files: [], findings: [] }
    : writeTokens(writer, tokens, writeOptions, isBase);

  const files: string[] = [];
  for (const file of output.files) {
    const target = path.join(options.out, file.path);
    await writeWholeFile(target, file.text);
    files.push(target);
  }

  const findings = locate(
    withoutRepeats([
      ...readings.flatMap((other) => other.findings),
      ...output.findings,
    ]),
  );
  if (options.json) {
    printJson({ files, findings });
  } else {
    printFindings(findings);
    for (const file of files) print(`Wrote ${file}`);
    if (incomplete)
      print(
        'Nothing was written, because part of the input could not be read.',
      );
  }
  return exitCodeOf(findings);
}
