import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { createRequire } from 'node:module';

/** Answers with a file of `INTER_FACES`. Without it the panel still shows, in another font. */
export async function sendFont(
  file: string,
  response: ServerResponse,
): Promise<void> {
  try {
    const { resolve } = createRequire(import.meta.url);
    const bytes = await readFile(resolve(`@fontsource/inter/files/${file}`));
    response.writeHead(200, {
      'Content-Type': 'font/woff2',
      // The panel's origin is null.
      'Access-Control-Allow-Origin': '*',
    });
    response.end(bytes);
  } catch {
    response.writeHead(404).end();
  }
}
