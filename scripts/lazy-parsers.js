import { build } from 'esbuild';
import { deflateSync } from 'fflate';

/** By package, the functions and classes that are imported from it. */
const OF_CODE = { '@babel/parser': ['parse'], 'postcss-scss': ['parse'] };
const OF_TEXT = {
  marked: ['Lexer'],
  yaml: [
    ...['isAlias', 'isCollection', 'isMap', 'isNode', 'isScalar', 'isSeq'],
    ...['LineCounter', 'parseDocument', 'stringify', 'visit'],
  ],
};

/** Most inputs are JSON, so another parser is loaded when it is first called. */
function lazily(parsers, loaderOf) {
  const filter = new RegExp(`^(${Object.keys(parsers).join('|')})$`);
  const standIn = (name) => `
    export function ${name}(...args) {
      const real = (parser ??= load()).${name};
      return new.target ? new real(...args) : real(...args);
    }`;
  return {
    name: 'lazy-parsers',
    setup({ onResolve, onLoad, initialOptions }) {
      onResolve({ filter }, ({ path }) => ({ path, namespace: 'lazy' }));
      onLoad({ filter: /./, namespace: 'lazy' }, async ({ path }) => ({
        resolveDir: '.',
        contents: `${await loaderOf(path, parsers[path], initialOptions)}
          let parser;
          ${parsers[path].map(standIn).join('')}`,
      }));
    },
  };
}

export const requiredOnUse = lazily(
  { ...OF_CODE, yaml: OF_TEXT.yaml },
  (path) => `
    import { createRequire } from 'node:module';
    const load = () => createRequire(import.meta.url)('${path}');`,
);

/**
 * The panel is one script with no network, so it carries each parser as
 * compressed text, which the engine does not have to parse while it opens.
 */
export const unpackedOnUse = lazily(
  { ...OF_CODE, ...OF_TEXT },
  async (path, names, { target }) => {
    const { outputFiles } = await build({
      stdin: {
        contents: `import { ${names} } from '${path}'; document.currentScript.parser = { ${names} };`,
        resolveDir: '.',
      },
      bundle: true,
      minify: true,
      write: false,
      target,
    });
    const packed = deflateSync(outputFiles[0].contents, { level: 9 });
    return `
      import { inflateSync, strFromU8, strToU8 } from 'fflate';
      function load() {
        const packed = strToU8(atob('${Buffer.from(packed).toString('base64')}'), true);
        const script = document.createElement('script');
        script.textContent = strFromU8(inflateSync(packed));
        document.head.appendChild(script).remove();
        return script.parser;
      }`;
  },
);
