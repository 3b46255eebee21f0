import type { Plan } from '../src/core/sync/plan/plan';
import type { SimulatedFile } from '../src/simulator/file/simulated-file';
import { openPlugin } from '../src/simulator/sandbox/open-plugin';
import { time } from './measure';
import { MODES } from './token-library';

/** Runs a function in QuickJS. Loading it and its data is not timed. */
async function runBare(file: SimulatedFile, loop: unknown, data?: unknown) {
  const main = `
    const data = JSON.parse(${JSON.stringify(JSON.stringify(data ?? null))});
    figma.showUI('');
    figma.ui.onmessage = async () => figma.ui.postMessage(await (${loop})(data));`;
  const plugin = await openPlugin(file, { main });
  const ms = await time(
    () =>
      new Promise((done) => {
        plugin.subscribe(done);
        plugin.send('start');
      }),
  );
  plugin.close();
  return { ms, ...plugin.counts };
}

function createAll({ modes: [first, ...others], variables }) {
  const collection = figma.variables.createVariableCollection('theme');
  const modeIds = [collection.defaultModeId];
  collection.renameMode(modeIds[0], first);
  for (const name of others) modeIds.push(collection.addMode(name));
  const ids = {};
  for (const { id, name, type, values, description, scopes } of variables) {
    const variable = figma.variables.createVariable(name, collection, type);
    ids[id] = variable.id;
    values.forEach((value, mode) => {
      if (value.id) value.id = ids[value.id];
      variable.setValueForMode(modeIds[mode], value);
    });
    if (description) variable.description = description;
    if (scopes) variable.scopes = scopes;
  }
}

/** Makes a plan's variables with no check, no ledger, no pause and no way back. */
export function barePush(file: SimulatedFile, { steps }: Plan) {
  const variables = steps
    .filter((step) => step.op === 'create-variable')
    .map(({ id, name, type, after }) => {
      return { id, name, type, ...after, values: Object.values(after.values) };
    });
  return runBare(file, createAll, { modes: MODES, variables });
}

async function readAll() {
  const read = [];
  for (const variable of await figma.variables.getLocalVariablesAsync()) {
    read.push([
      variable.id,
      variable.name,
      variable.variableCollectionId,
      variable.resolvedType,
      variable.valuesByMode,
      variable.description,
      variable.scopes,
      variable.codeSyntax,
      variable.hiddenFromPublishing,
    ]);
  }
  return read.length;
}

/** Reads each field of each variable once, and no plugin data. */
export function bareRead(file: SimulatedFile) {
  return runBare(file, readAll);
}
