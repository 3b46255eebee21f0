import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { ERROR_CODES } from '../../src/core/model/findings/method-error';
import { WARNING_CODES } from '../../src/core/model/findings/method-warning';
import type { FigmaSession } from '../figma-session';

type Call = (name: string, params: object) => Promise<unknown>;

/** Calls the sandbox, and gives a failure as the MCP server does. */
export function directly(figma: FigmaSession): Call {
  return (method, params) =>
    figma.client.call(method, params).catch(({ code, message, details }) => ({
      error: { code, message, details },
    }));
}

/** The answer to each call in turn, without what differs by run: new ids and temporary folders. */
export async function answersTo(calls, call: Call, file = {}) {
  const known = JSON.stringify(file);
  function settled(key: string, value) {
    if (key === 'file') return basename(value ?? '') || undefined;
    const isNewId =
      key.endsWith('_id') && value && !known.includes(JSON.stringify(value));
    return isNewId ? `a new ${typeof value}` : value;
  }
  const answers = [];
  for (const { name, params } of calls) {
    const answer = JSON.stringify(await call(name, params), settled);
    answers.push({ name, params, answer: JSON.parse(answer) });
  }
  return answers;
}

/** A test holds the page of rules to the build's own tables. */
export function codesAndRules() {
  const rows = readFileSync('docs/rules.md', 'utf8').matchAll(
    /^\| +(?:`(.+?)`)? *\| *(.*?) *\| `([A-Z\d_]+)`/gm,
  );
  const findings = Array.from(rows, ([, rule, level, code]) => [
    code,
    rule ? { rule, level } : {},
  ]);
  return {
    ofFindings: Object.fromEntries(findings),
    ofErrors: { codes: Object.keys(ERROR_CODES) },
    ofWarnings: { codes: Object.keys(WARNING_CODES) },
  };
}

export const configSchema = () =>
  JSON.parse(readFileSync('lockstep.config.schema.json', 'utf8'));

/** Figma keeps client storage under the plugin's id, so another id would lose it. */
export function packageNames() {
  const { name, bin } = JSON.parse(readFileSync('package.json', 'utf8'));
  const { id } = JSON.parse(readFileSync('manifest.json', 'utf8'));
  return { name, bin, pluginId: id };
}

export async function resourcesOf(client, uris?: string[]) {
  const { resources } = await client.listResources();
  const read = {};
  for (const { uri, mimeType } of resources) {
    if (uris && !uris.includes(uri)) continue;
    const { contents } = await client.readResource({ uri });
    const documents = contents.map(({ text }) => JSON.parse(text));
    read[uri] = { mimeType, documents };
  }
  return read;
}
