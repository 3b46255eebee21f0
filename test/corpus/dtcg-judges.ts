import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import StyleDictionary from 'style-dictionary';
import { expect } from 'vitest';
import { defineConfig, parse } from '@terrazzo/parser';
import { corpusFolder } from './corpus';

const BASE = 'https://www.designtokens.org/schemas/2025.10/';

function officialSchemas() {
  const folder = corpusFolder('schemas/dtcg-2025.10');
  const ajv = new Ajv({ strict: false });
  addFormats(ajv);
  const schemas = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.json'))
    .map((path) => JSON.parse(readFileSync(join(folder, path), 'utf8')));
  return ajv.addSchema(schemas);
}
const ajv = officialSchemas();

/** Takes out the documented exceptions: `$type: string`, the unit `em`, and references to `$root`. */
function withoutExceptions(text: string) {
  return JSON.parse(
    text.replaceAll('.$root}', '.root}').replaceAll('"em"', '"rem"'),
    (_key, value) => (value?.$type === 'string' ? undefined : value),
  );
}

/** Checks a `dtcg` export against the official schemas, Terrazzo and Style Dictionary. */
export async function judgeDtcg(
  texts: Record<string, string>,
  count: number,
  complete = true,
) {
  for (const [path, text] of Object.entries(texts)) {
    const schema = path.endsWith('.resolver.json')
      ? 'resolver.json'
      : 'format.json';
    const valid = ajv.validate(BASE + schema, withoutExceptions(text));
    expect(valid ? [] : ajv.errors.slice(0, 3), path).toEqual([]);
  }

  const cwd = new URL('file:///export/');
  const req = async (url: URL) =>
    texts[decodeURI(url.href.slice(cwd.href.length))];
  const filename = new URL('tokens.resolver.json', cwd);
  const { tokens } = await parse([{ filename, src: await req(filename) }], {
    config: defineConfig({}, { cwd }),
    skipLint: true,
    req,
  });
  expect(Object.keys(tokens)).toHaveLength(count);

  // Style Dictionary has no resolver, so it gets the files of the default contexts.
  const { sets = {}, modifiers = {} } = JSON.parse(
    texts['tokens.resolver.json'],
  );
  const sources = [
    ...Object.values(sets).flatMap((set) => set.sources),
    ...Object.values(modifiers).flatMap(
      (modifier) => modifier.contexts[modifier.default],
    ),
  ];
  const merge = (into, from) => {
    for (const [key, value] of Object.entries(from)) {
      into[key] =
        into[key] && !('$value' in value) ? merge(into[key], value) : value;
    }
    return into;
  };
  // It resolves references in `$extensions` too, and those may name tokens that were left out.
  const reviver = (key, value) =>
    key === '$extensions' && !complete ? undefined : value;
  const merged = sources
    .map(({ $ref }) => JSON.parse(texts[decodeURI($ref.slice(2))], reviver))
    .reduce(merge, {});
  const dictionary = new StyleDictionary({
    tokens: merged,
    platforms: { all: {} },
    log: { verbosity: 'verbose' },
  });
  const { allTokens } = await dictionary.getPlatformTokens('all');
  expect(allTokens).toHaveLength(count);
}
