import StyleDictionary from 'style-dictionary';
import type { InputFile } from '../../src/core/formats/input/input-file';
import { TRANSFORMS } from '../core/formats/write/studio-judge';

interface Run {
  /** Mode names by collection name. */
  modes: Record<string, string>;
  /** Tokens by path, with legacy keys. */
  tokens: Map<string, { value: unknown; type: string }>;
}

function flatten(node, path: string[] = []) {
  if (typeof node !== 'object' || node === null) return [];
  const value = node.$value ?? node.value;
  const { $extensions } = node;
  const own = { value, type: node.$type ?? node.type, $extensions };
  return [
    ...(value === undefined ? [] : [[path.join('.'), own]]),
    ...Object.keys(node)
      .filter((key) => key !== 'value' && !key.startsWith('$'))
      .flatMap((key) => flatten(node[key], [...path, key])),
  ];
}

/** The merged sets for each theme, with the other groups in their first. */
export function themeRuns(files: InputFile[]): Run[] {
  const json = Object.fromEntries(
    files.map(({ path, bytes }) => [
      path.replace(/^[^/]+\/|\.json$/g, ''),
      JSON.parse(new TextDecoder().decode(bytes)),
    ]),
  );
  const merge = (sets): Run['tokens'] =>
    new Map(sets.flatMap((set) => flatten(set)));
  if (!json.$themes) {
    const [sets] = Object.values(json);
    return ['light', 'dark'].map((mode, index, both) => ({
      modes: { Modes: mode },
      tokens: merge(Object.values({ ...sets, [both[1 - index]]: {} })),
    }));
  }
  const firsts = Object.fromEntries(
    json.$themes.toReversed().map(({ group, name }) => [group, name]),
  );
  const choices = json.$themes.map(({ group, name }) =>
    JSON.stringify({ ...firsts, [group]: name }),
  );
  return [...new Set<string>(choices)].map((choice) => {
    const modes = JSON.parse(choice);
    const selected = json.$themes
      .filter(({ group, name }) => modes[group] === name)
      .flatMap((theme) => Object.entries(theme.selectedTokenSets));
    const sets = ['source', 'enabled'].flatMap((status) =>
      selected.filter((at) => at[1] === status).map(([name]) => json[name]),
    );
    return { modes, tokens: merge(sets) };
  });
}

/** What sd-transforms makes of each token, by path. */
export async function transformed({ tokens }: Run) {
  // Flat names, since Style Dictionary cannot see the children of a token.
  const paths = [...tokens.keys()];
  const names = new Map(paths.map((path, index) => [path, `t${index}`]));
  const renamed = JSON.stringify([...tokens.values()]).replace(
    /\{([^{}"]+)\}/g,
    (_, path) => `{${names.get(path)}}`,
  );
  const dictionary = new StyleDictionary({
    tokens: Object.fromEntries(
      JSON.parse(renamed).map((token, index) => [`t${index}`, token]),
    ),
    preprocessors: ['tokens-studio'],
    log: { verbosity: 'silent', errors: { brokenReferences: 'console' } },
    platforms: {
      judge: {
        transforms: TRANSFORMS,
      },
    },
  });
  const result = await dictionary.exportPlatform('judge');
  return new Map(paths.map((path) => [path, result[names.get(path)].value]));
}
