import { CONFIG_FILE } from '../../model/config/config';
import type { TokenCollection } from '../../model/tokens/token-set';
import type { ReadingContext } from '../input/reading-context';
import { namesDefault, namesScheme } from './mode-words';

function isUnusual([first = '', ...others]: readonly string[]): boolean {
  return (
    !namesDefault(first) && (namesScheme(first) || others.some(namesDefault))
  );
}

/**
 * Puts the mode that the config names first. No plugin can change a default
 * mode later, so an unusual one that only came first in the files is told.
 */
export function settleDefaultModes(
  collections: readonly TokenCollection[],
  isStated: (collection: TokenCollection) => boolean,
  { config, decisions, report }: ReadingContext,
): TokenCollection[] {
  const wanted = new Map(Object.entries(config.defaultModes ?? {}));
  const { modeFiles, modeGroups } = { ...decisions.settings };
  const inTables = [modeFiles, modeGroups, config.modeFiles, config.modeGroups];
  return collections.map((collection) => {
    const { name, modes, source } = collection;
    const [first = '', second] = modes;
    const mode = wanted.get(name);
    if (mode !== undefined && modes.includes(mode))
      return { ...collection, modes: [...new Set([mode, ...modes])] };
    if (second === undefined) return collection;
    if (mode !== undefined) {
      const message = `"defaultModes" in ${CONFIG_FILE} names "${mode}", which is no mode of "${name}". Use one of ${modes.join(', ')}.`;
      report.error('INVALID_CONFIG', message, source);
    }
    const isTold = inTables.some((table) => Object.hasOwn(table ?? {}, name));
    const defaultModes = { [name]: first };
    if (isTold || isStated(collection) || !isUnusual(modes)) {
      decisions.settle({ defaultModes });
    } else {
      const said = `"${first}" is the default mode of "${name}", because it comes first. No plugin can change that after the first push.`;
      decisions.assume('defaultModes', defaultModes, said, source);
    }
    return collection;
  });
}
