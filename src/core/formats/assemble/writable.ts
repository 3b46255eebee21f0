import { groupBy } from '../../model/data/group-by';
import type { Source } from '../../model/tokens/token-set';
import type { Layer } from './declaration';

export type Location = Pick<Source, 'file' | 'pointer'>;

/** A file, or a set within one, and the mode that it gives values to: with none, every mode. */
export interface Feed {
  root: Location;
  /** What Tokens Studio calls it. */
  name?: string;
  collection: string;
  mode?: string;
  /** By collection, the modes that it is confined to besides. */
  within?: ReadonlyMap<string, readonly string[]>;
}

/** Tokens in JSON or YAML. */
export interface WritableDocuments {
  format: 'dtcg' | 'style-dictionary' | 'tokens-studio';
  /** Later ones win. Absent if a resolver lists the sources. */
  feeds?: Feed[];
  studio?: {
    /** The lists of themes and of the sets' order, if the files have them. */
    themeList?: Location;
    setOrder?: Location;
    themes: { collection: string; mode: string; place: Location }[];
  };
}

export interface WritableCss {
  format: 'css';
  /** A declaration is listed once for each set of modes that its rule stands for. */
  properties: readonly {
    name: string;
    conditions: ReadonlyMap<string, string>;
    source: Source;
  }[];
}

/** What it takes to write changes back into a source's files. */
export type Writable = WritableDocuments | WritableCss;

function feedOf({ collection, mode, within, document }: Layer): Feed {
  const { file, pointer = [], name } = document;
  const confined = within?.map(
    ({ collection: other, modes }) => [other.name, modes] as const,
  );
  return {
    root: { file, pointer },
    name,
    collection: collection.name,
    mode,
    within: confined && new Map(confined),
  };
}

/** A file may be cut into many layers. It is one feed for each mode, or one for all. */
export function feedsOf(layers: readonly Layer[]): Feed[] {
  const byRoot = groupBy(layers, ({ document: { file, pointer = [] } }) =>
    JSON.stringify([file, pointer]),
  );
  const kept = new Set(
    [...byRoot.values()].flatMap((same) => {
      const moded = same.filter(({ mode }) => mode !== undefined);
      const byMode = groupBy(moded, ({ collection, mode }) =>
        JSON.stringify([collection.name, mode]),
      );
      if (moded.length > 0)
        return [...byMode.values()].flatMap(([first]) => first ?? []);
      const filled = same.find(({ document }) => document.tokens.length > 0);
      return filled ?? same.slice(0, 1);
    }),
  );
  return layers.filter((layer) => kept.has(layer)).map(feedOf);
}
