import { build } from 'esbuild';
import { deflateSync } from 'fflate';

/** Most inputs hold no code, so its parsers are loaded when `parse` is first called. */
const PARSERS = /^(@babel\/parser|postcss-scss)$/;

function lazily(loaderOf) {
  return {
    name: 'lazy-parsers',
    setup({ onResolve, onLoad, initialOptions }) {
      onResolve({ filter: PARSERS }, ({ path }) => ({
        path,
        namespace: 'lazy',
      }));
      onLoad({ filter: /./, namespace: 'lazy' }, async ({ path }) => ({
        resolveDir: '.',
        contents: `${await loaderOf(path, initialOptions)}
          let parser;
          export const parse = (text, options) => (parser ??= load()).parse(text, options);`,
      }));
    },
  };
}

export const requiredOnUse = lazily(
  (name) => `
    import { createRequire } from 'node:module';
    const load = () => createRequire(import.meta.url)('${name}');`,
);

/**
 * The panel is one script with no network, so it carries each parser as
 * compressed text, which the engine does not have to parse while it opens.
 */
export const unpackedOnUse = lazily(async (name, { target }) => {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { parse } from '${name}'; document.currentScript.parser = { parse };`,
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
});
