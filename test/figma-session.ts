import { readFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import type { Choices } from '../src/core/sync/desired/choices';
import { variableCoverage } from '../src/core/figma/ledger/mode-states';
import { entryOf, indexFile } from '../src/core/figma/ledger/file-index';
import { valueText } from '../src/core/figma/file/show-value';
import type { Plan } from '../src/core/sync/plan/plan';
import { planPush } from '../src/core/sync/plan/plan-push';
import { applySteps } from '../src/core/features/protocol/apply-steps';
import {
  createClient,
  type Client,
} from '../src/core/features/protocol/client';
import { takeSnapshot } from '../src/core/features/protocol/take-snapshot';
import type { InputFile } from '../src/core/formats/input/input-file';
import { readTokens } from '../src/core/formats/read/read-tokens';
import { editFile } from '../src/simulator/api/edit-file';
import type { Behaviour } from '../src/simulator/behaviour';
import {
  emptyFile,
  loadFile,
  saveFile,
} from '../src/simulator/saved-file/rest-file';
import type { SimulatedFile } from '../src/simulator/file/simulated-file';
import { openPlugin } from '../src/simulator/sandbox/open-plugin';

const main = readFileSync(new URL('../build/main.js', import.meta.url), 'utf8');

/** The built sandbox in a simulated file, driven as the panel drives it. */
export class FigmaSession {
  plugin!: Awaited<ReturnType<typeof openPlugin>>;
  client!: Client;
  /** The same API as a plugin has, for edits that a designer makes by hand. */
  readonly designer;

  constructor(readonly file: SimulatedFile) {
    this.designer = editFile(file);
  }

  async reopen() {
    this.plugin?.close();
    this.plugin = await openPlugin(this.file, { main, ui: '' });
    this.client = createClient(this.plugin);
    return this;
  }

  async preview(
    files: InputFile[],
    choices?: Choices,
    options?,
  ): Promise<Plan> {
    const { tokens, config, findings } = readTokens(files, options);
    const snapshot = await takeSnapshot(this.client, { tokens });
    const plan = planPush({ tokens, config, snapshot, choices });
    return { ...plan, findings: [...findings, ...plan.findings] };
  }

  /** The number of writes that applying made. */
  async apply(plan: Pick<Plan, 'steps'>) {
    const before = this.plugin.counts.writes;
    await applySteps(this.client, plan.steps);
    return this.plugin.counts.writes - before;
  }

  async push(files: InputFile[], choices?: Choices, options?) {
    const plan = await this.preview(files, choices, options);
    const writes = await this.apply(plan);
    return { ...plan, writes, codes: plan.findings.map(({ code }) => code) };
  }

  /** Pushes with one side taken wherever there is a conflict. */
  async settle(files: InputFile[], side: 'repo' | 'figma', more?: Choices) {
    const { rows } = await this.preview(files, more);
    const conflicts = rows
      .flatMap((row) => row.cells)
      .filter((cell) => cell.state === 'conflict');
    const sides = new Map(conflicts.map((cell) => [cell.key, side]));
    return this.push(files, { ...more, sides });
  }

  saved() {
    return JSON.parse(JSON.stringify(saveFile(this.file)));
  }

  collections() {
    return [...this.file.collections.values()].filter(
      (each) => !each.deleted && !each.remote,
    );
  }

  variables() {
    const ids = new Set(this.collections().map(({ id }) => id));
    return [...this.file.variables.values()].filter(
      (each) => !each.deleted && ids.has(each.variableCollectionId),
    );
  }

  names() {
    return this.variables().map(({ name }) => name);
  }

  /** A variable's record, by `name` or `collection:name`. */
  record(label: string) {
    const found = this.variables().filter(
      ({ name, variableCollectionId: id }) =>
        [name, `${this.file.collections.get(id)?.name}:${name}`].includes(
          label,
        ),
    );
    if (found.length !== 1) throw new Error(`${found.length} match ${label}`);
    return found[0];
  }

  id(label: string) {
    return this.record(label).id;
  }

  modesOf(label: string) {
    return this.file.collections.get(this.record(label).variableCollectionId)
      .modes;
  }

  /** Each mode's value as the variables table shows it. */
  values(label: string): Record<string, string> {
    const { valuesByMode } = this.record(label);
    const nameOf = (id: string) => `{${this.file.variables.get(id)?.name}}`;
    return Object.fromEntries(
      this.modesOf(label).map(({ modeId, name }) => [
        name,
        valueText(valuesByMode[modeId], nameOf),
      ]),
    );
  }

  /** What a layer gets, given mode names by collection name. Independent of the core. */
  resolveId(id: string, modes: Record<string, string> = {}) {
    const variable = this.file.variables.get(id);
    const collection = this.file.collections.get(variable.variableCollectionId);
    const mode = collection.modes.find(
      (at) => at.name === modes[collection.name],
    );
    const follow = (value) => {
      if (value?.type === 'VARIABLE_ALIAS')
        return this.resolveId(value.id, modes);
      if (value?.color === undefined) return value;
      return { ...follow(value.color), a: follow(value.opacity) / 100 };
    };
    return follow(
      variable.valuesByMode[mode?.modeId ?? collection.defaultModeId],
    );
  }

  resolve(label: string, modes?: Record<string, string>) {
    return this.resolveId(this.id(label), modes);
  }

  async states(label: string) {
    const file = indexFile(await takeSnapshot(this.client));
    const variable = file.variables.get(this.id(label));
    const collection = file.local.get(variable.collectionId);
    const { states } = variableCoverage(
      variable,
      collection,
      entryOf(file, variable),
    );
    return Object.fromEntries(
      collection.modes.map(({ id, name }) => [name, states[id]]),
    );
  }

  /** A variable as a designer edits it. */
  variable(label: string) {
    return this.designer.variableById(this.id(label));
  }

  collection(name: string) {
    return this.designer.collection(name);
  }

  edit(label: string, value: unknown, mode?: string) {
    const modes = this.modesOf(label);
    const { modeId } = modes.find(({ name }) => name === mode) ?? modes[0];
    this.variable(label).setValueForMode(modeId, value);
  }

  alias(label: string) {
    return { type: 'VARIABLE_ALIAS', id: this.id(label) };
  }

  addCollection(name: string, [first, ...others] = ['Mode 1']) {
    const collection = this.designer.variables.createVariableCollection(name);
    collection.renameMode(collection.defaultModeId, first);
    for (const mode of others) collection.addMode(mode);
    return collection;
  }

  /** Makes a variable by hand, with values in the order of the modes. */
  addVariable(collectionName: string, name: string, type, ...values) {
    const collection = this.collection(collectionName);
    const variable = this.designer.variables.createVariable(
      name,
      collection,
      type,
    );
    values.forEach((value, index) =>
      variable.setValueForMode(collection.modes[index].modeId, value),
    );
    return variable;
  }
}

export async function openSession(
  behaviour?: Partial<Behaviour>,
  json?: unknown,
) {
  const file = json ? loadFile(json, behaviour) : emptyFile(behaviour);
  return joinSession({ file });
}

/** Another user's plugin in the same file. */
export async function joinSession({ file }: { file: SimulatedFile }) {
  const session = await new FigmaSession(file).reopen();
  onTestFinished(() => session.plugin.close());
  return session;
}

export const RED = { r: 1, g: 0, b: 0, a: 1 };
export const GREEN = { r: 0, g: 1, b: 0, a: 1 };
export const BLUE = { r: 0, g: 0, b: 1, a: 1 };

/** Read options for versions of one source that may have nothing left in common. */
export const SAME_PLACE = { repository: 'team/tokens' };
