import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { transform } from 'esbuild';
import { unpackedOnUse } from './scripts/lazy-parsers.js';

// The stock entry requires the panel, which wraps every module in a lazy
// initialiser and keeps what is not used.
const ENTRY = `
import showPanel from './src/ui/ui.tsx';
showPanel(document.getElementById('create-figma-plugin'));`;

/** Figma takes one script, so the bundled style sheet is put at its start. */
const inlineStyles = {
  name: 'inline-styles',
  setup(build) {
    // The library's index names every component's styles; only its icons are used.
    build.onResolve({ filter: /\.css$/ }, ({ path, importer }) =>
      /@create-figma-plugin/.test(importer)
        ? { path, namespace: 'unused' }
        : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'unused' }, () => ({
      contents: 'export default {}',
    }));
    build.onEnd(async ({ errors, outputFiles }) => {
      if (errors.length > 0) return;
      const [script, sheet] = ['.js', '.css'].map((ending) =>
        outputFiles.find(({ path }) => path.endsWith(ending)),
      );
      const addSheet = `document.head.appendChild(document.createElement('style')).textContent=${JSON.stringify(sheet.text)};`;
      const { code } = await transform(addSheet + script.text, {
        minify: true,
        target: build.initialOptions.target,
      });
      await mkdir(dirname(script.path), { recursive: true });
      await writeFile(script.path, code);
    });
  },
};

export default function configurePanelBundle(options) {
  return {
    ...options,
    stdin: { ...options.stdin, contents: ENTRY },
    plugins: [unpackedOnUse, inlineStyles],
    write: false,
    // Shortened class names come in pairs such as `k` and `K`, which are one
    // name in quirks mode, as Figma's frame is. So only the finished script's
    // names are shortened, in `inlineStyles`.
    minify: false,
    minifySyntax: true,
    minifyWhitespace: true,
    jsx: 'automatic',
    jsxImportSource: 'preact',
    target: ['chrome110', 'firefox115', 'safari16.4'],
  };
}
