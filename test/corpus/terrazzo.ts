import { defineConfig, parse, type TokenNormalizedSet } from '@terrazzo/parser';
import { parse as parseYaml } from 'yaml';
import {
  textFile,
  type InputFile,
} from '../../src/core/formats/input/input-file';

export interface Combination {
  /** The context of each modifier. */
  contexts: Record<string, string>;
  /** By path, aliases resolved. A `$root` token has the path of its group. */
  tokens: TokenNormalizedSet;
}

const textOf = (file: InputFile) => new TextDecoder().decode(file.bytes);

/**
 * The same files without `alpha` beside `$value` and `org.primer.overrides`,
 * which Terrazzo ignores. All become JSON, which a YAML file may hold too.
 */
export function stripPrimerConventions(files: InputFile[]): InputFile[] {
  function strip(this: object, key: string, value: unknown) {
    const isSiblingAlpha = key === 'alpha' && '$value' in this;
    return isSiblingAlpha || key === 'org.primer.overrides' ? undefined : value;
  }
  return files.map((file) => {
    const read = file.path.endsWith('.json') ? JSON.parse : parseYaml;
    return textFile(file.path, JSON.stringify(read(textOf(file)), strip, 2));
  });
}

/** What @terrazzo/parser makes of a resolver case, in every combination. */
export function resolveWithTerrazzo(
  files: InputFile[],
): Promise<Combination[]> {
  return resolveStripped(stripPrimerConventions(files));
}

/** The same, for files that have none of Primer's conventions. */
export async function resolveStripped(
  files: InputFile[],
): Promise<Combination[]> {
  const cwd = new URL('file:///case/');
  const texts = new Map(
    files.map((file) => [new URL(file.path, cwd).href, textOf(file)]),
  );
  const req = async (url: URL) => {
    const text = texts.get(url.href);
    if (text === undefined) throw new Error(`The case has no ${url.href}`);
    return text;
  };
  const entry = [...texts.keys()].find((url) => url.includes('.resolver.'));
  if (!entry) throw new Error('The case has no resolver.');

  const filename = new URL(entry);
  const { resolver } = await parse([{ filename, src: await req(filename) }], {
    config: defineConfig({}, { cwd }),
    skipLint: true,
    req,
  });
  const permutations = resolver.listPermutations?.() ?? [];
  return (permutations.length > 0 ? permutations : [{}]).map((contexts) => ({
    contexts,
    tokens: resolver.apply(contexts),
  }));
}
