import picomatch from 'picomatch/posix.js';
import type { Config } from '../../../model/config/config';
import { relativePath } from '../../../model/data/file-paths';
import { pathWords } from '../../../model/tokens/token-paths';
import type { Token } from '../../../model/tokens/token-set';

export type Layer = 'base' | 'alias' | 'component' | 'mapped';

const USUAL_NAMES: readonly [Layer, RegExp][] = [
  [
    'base',
    /^(base|primitives?|core|palettes?|globals?|ref|reference|foundations?)$/,
  ],
  ['alias', /^(alias|aliases|semantics?|functional|sys)$/],
  ['component', /^(components?|comp)$/],
  ['mapped', /^(mapped|mappings?)$/],
];

function layerNamed(name: string): Layer | undefined {
  return USUAL_NAMES.find(([, pattern]) =>
    pattern.test(name.toLowerCase()),
  )?.[0];
}

/** By the top groups of the path, else a word in the name of the collection, file or folder. */
function usualLayer({
  segments,
  collection,
  source,
}: Token): Layer | undefined {
  // In `font.size.base` and `size.base` the last name is a step of a scale.
  const groups = segments.slice(0, Math.min(2, segments.length - 1));
  const nearestFirst = source?.file.split('/').slice(1).reverse() ?? [];
  const places = [
    collection,
    ...nearestFirst,
    source?.file.includes('/') ? '' : (source?.file ?? ''),
  ];
  for (const name of [...groups, ...places.flatMap(pathWords)]) {
    const layer = layerNamed(name);
    if (layer) return layer;
  }
  return undefined;
}

/** Tells each token's layer, by the config's globs or else by the usual names. */
export function layerFinder(
  { layers }: Config,
  configFolder = '',
): (token: Token) => Layer | undefined {
  const matchers = Object.entries(layers ?? {}).map(([layer, globs]) => {
    const within = (glob: string): string[] => [glob, `${glob}/**`];
    const byPath = picomatch(
      globs.map((glob) => glob.replaceAll('.', '/')).flatMap(within),
    );
    const byFile = picomatch(globs.flatMap(within), { dot: true });
    const matches = ({ segments, source }: Token): boolean =>
      byPath(segments.join('/')) ||
      (!!source && byFile(relativePath(configFolder, source.file)));
    return { layer: layer as Layer, matches };
  });
  const known = new Map<Token, Layer | undefined>();
  return (token) => {
    if (!known.has(token)) {
      known.set(
        token,
        layers
          ? matchers.find((matcher) => matcher.matches(token))?.layer
          : usualLayer(token),
      );
    }
    return known.get(token);
  };
}
