import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import Ajv from 'ajv/dist/2020';
import { expect, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { saveFile } from '../../../src/simulator/saved-file/rest-file';
import { COMMAND } from '../run-command';

export const TOKEN = 'figd_made-up-for-tests';

const require = createRequire(import.meta.url);
const ROUTE = '/v1/files/{file_key}/variables/local';
const spec = parse(
  readFileSync(
    require.resolve('@figma/rest-api-spec/openapi/openapi.yaml'),
    'utf8',
  ),
);
const { responses, security } = spec.paths[ROUTE].get;
const { schemas, securitySchemes } = spec.components;
const HEADER = securitySchemes[Object.keys(security[0])[0]].name.toLowerCase();
const ajv = new Ajv({ strict: false, validateSchema: false }).addSchema(
  { components: spec.components },
  'spec',
);

function expectInSpec(status: number, body: unknown) {
  const validate = ajv.getSchema(
    `spec${responses[status].$ref}/content/application~1json/schema`,
  );
  expect(validate(body) || validate.errors).toBe(true);
}

/** Only the types and fields that the specification has. */
function listed(records, { properties }) {
  const types = schemas.VariableResolvedDataType.enum;
  return Object.fromEntries(
    Object.entries(records)
      .filter(
        ([, { resolvedType }]) => !resolvedType || types.includes(resolvedType),
      )
      .map(([id, record]) => [
        id,
        Object.fromEntries(
          Object.entries(record).filter(([key]) => key in properties),
        ),
      ]),
  );
}

/** What Figma's REST API would answer for a simulated file. */
export function restAnswer(file) {
  const { variables, variableCollections } = saveFile(file).meta;
  const meta = {
    variables: listed(variables, schemas.LocalVariable),
    variableCollections: listed(
      variableCollections,
      schemas.LocalVariableCollection,
    ),
  };
  const body = { status: 200, error: false, meta };
  expectInSpec(200, body);
  return body;
}

export function refusal(status: number, message: string, headers = {}) {
  const body = { status, error: true, message };
  expectInSpec(status, body);
  return { status, body, headers };
}

/** Serves answers by file key on loopback, and runs programs whose calls to Figma end there. */
export async function figmaStandIn(cwd: string, answers) {
  const route = new RegExp(`^${ROUTE.replace('{file_key}', '(\\w+)')}$`);
  const requests: string[] = [];
  const server = createServer(({ method, url, headers }, response) => {
    requests.push(`${method} ${url}`);
    const key = method === 'GET' && route.exec(url)?.[1];
    const answer =
      headers[HEADER] === TOKEN
        ? (answers[key] ?? refusal(404, 'Not found'))
        : refusal(403, 'Invalid token');
    if (answer.hangsUp) return response.destroy();
    const { body } = answer;
    response.writeHead(answer.status ?? 200, answer.headers);
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());

  function exec(program: string, args: string[], more = {}) {
    const env = {
      ...process.env,
      NODE_OPTIONS: `--import ${new URL('to-stand-in.js', import.meta.url)}`,
      FIGMA_STAND_IN: `http://127.0.0.1:${server.address().port}`,
      FIGMA_TOKEN: TOKEN,
      ...more,
    };
    return new Promise((resolve) =>
      execFile(program, args, { cwd, env }, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      ),
    );
  }
  const run = (args: string[], env = {}) =>
    exec(process.execPath, [COMMAND, ...args], env);
  return { requests, exec, run };
}
