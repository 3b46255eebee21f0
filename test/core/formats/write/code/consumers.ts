import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compile } from '@tailwindcss/node';
import { compileString } from 'sass';
import ts from 'typescript';

async function inFolder<T>(
  texts: Record<string, string>,
  use: (folder: string) => T | Promise<T>,
) {
  const folder = mkdtempSync(join(tmpdir(), 'lockstep-code-'));
  try {
    for (const [path, text] of Object.entries(texts))
      writeFileSync(join(folder, path), text);
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Compiles a stylesheet that uses the tokens as `t`. A warning is a failure. */
export function sass(texts: Record<string, string>, source: string) {
  const warn = (message: string) => {
    throw new Error(message);
  };
  return inFolder(
    texts,
    (folder) =>
      compileString(`@use "tokens" as t; ${source}`, {
        loadPaths: [folder],
        logger: { warn },
      }).css,
  );
}

export function tailwind(
  texts: Record<string, string>,
  head: string,
  classes: string[],
) {
  return inFolder(texts, async (base) => {
    const compiler = await compile(`${head} @tailwind utilities;`, {
      base,
      onDependency: () => undefined,
    });
    return compiler.build(classes);
  });
}

/** The compiler's errors, each as `file:line`. */
export function typeErrors(texts: Record<string, string>) {
  return inFolder(texts, (folder) => {
    const program = ts.createProgram(
      Object.keys(texts).map((path) => join(folder, path)),
      {
        strict: true,
        noUncheckedIndexedAccess: true,
        noUnusedLocals: true,
        skipLibCheck: true,
        types: [],
        lib: ['lib.es5.d.ts'],
      },
    );
    return ts.getPreEmitDiagnostics(program).map(({ file, start = 0 }) => {
      const line = file?.getLineAndCharacterOfPosition(start).line ?? 0;
      return `${file?.fileName.split('/').pop()}:${line + 1}`;
    });
  });
}

interface TokensModule {
  tokens: Record<string, unknown>;
  token(path: string, modes?: Record<string, string>): unknown;
}

export function runTypeScript(text: string) {
  const exports = {};
  const code = ts.transpile(text, {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
  });
  new Function('exports', code)(exports);
  return exports as TokensModule;
}
