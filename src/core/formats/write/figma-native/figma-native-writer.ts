import { groupBy } from '../../../model/data/group-by';
import { legalModeName, ROOT } from '../../../model/tokens/variable-names';
import type { DesiredVariable } from '../../../sync/desired/layout';
import { slug } from '../../../model/tokens/slug';
import { fileNamer } from '../../../model/tokens/file-names';
import { jsonText, setLeaf, type Json } from '../../output/json-text';
import type { OutputFile, Writer } from '../../output/writer';
import { importableVariables } from './importable-variables';
import { nativeToken, type NativeContext } from './native-token';

const PLAIN_NAME = /^[\p{L}\p{N}]+([ _-][\p{L}\p{N}]+)*$/u;

/** Figma's import may call a mode after its file, so a harmless name keeps its spelling. */
function readableNamer(): (name: string) => string {
  const freeName = fileNamer();
  return (name) => {
    const free = freeName(name);
    return free === slug(name) && PLAIN_NAME.test(name) ? name : free;
  };
}

/** By key, where each variable of a collection stands. A name that is also a group is its `$root`. */
function positions(
  variables: readonly DesiredVariable[],
): [string, string[]][] {
  const groups = new Set<string>();
  for (const { name } of variables) {
    for (const { index } of name.matchAll(/\//g)) {
      groups.add(name.slice(0, index));
    }
  }
  return variables.map(({ key, name }) => [
    key,
    groups.has(name) ? [...name.split('/'), ROOT] : name.split('/'),
  ]);
}

export const figmaNativeWriter: Writer = {
  label: 'Figma import',
  description: 'One file for each mode, as Figma’s own import takes it.',
  ids: false,

  write(tokens, { ids, remBase }) {
    const { collections, variables, findings } = importableVariables(
      tokens,
      remBase,
    );
    const members = groupBy(
      variables.values(),
      (variable) => variable.collection,
    );
    const context: NativeContext = {
      variables,
      positions: new Map([...members.values()].flatMap(positions)),
      ids,
      findings,
    };

    const folderName = readableNamer();
    const files = collections.flatMap(({ name, modes }) => {
      const folder = folderName(name);
      const fileName = readableNamer();
      return modes.map((mode): OutputFile => {
        const root = new Map<string, Json>();
        for (const variable of members.get(name) ?? []) {
          const position = context.positions.get(variable.key) ?? [];
          setLeaf(root, position, nativeToken(variable, mode, context));
        }
        root.set('$extensions', {
          'com.figma.modeName': legalModeName(mode),
          // Figma's files say neither which collection they are nor which mode is the default.
          lockstep: {
            collection: name,
            modes: modes.map(legalModeName),
          },
        });
        const path = `${folder}/${fileName(mode)}.tokens.json`;
        return { path, text: jsonText(root) };
      });
    });
    return { files, findings };
  },
};
