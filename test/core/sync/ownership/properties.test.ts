import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openSession } from '../../../figma-session';
import { runs } from '../../../property-runs';
import { jsonFile, nest, typed } from '../../../token-files';
import { forgetSources } from './sync-cases';

const MODES = ['light', 'dark'] as const;
/** Two of the sources have one name, and all have the path `shared`. */
const FOLDERS = ['web', 'app', 'web'];

interface Token {
  path: string;
  light: number;
  dark: number;
  /** The Figma id that it carries. */
  id?: string;
  /** The variable that a layer was bound to when the token was first pushed. */
  boundTo?: string;
  /** The modes in which a designer has set a value. */
  edited: Set<string>;
}

/** Several sources of tokens and one Figma file. No two values are alike. */
class World {
  private serial = 0;
  readonly sources = FOLDERS.map((_, source) =>
    ['shared', ...[...'abcdefg'].map((name) => `s${source}.${name}`)].map(
      (path) => this.token(path),
    ),
  );
  /** By source, once it is pushed. */
  readonly collectionIds: (string | undefined)[] = [];

  constructor(readonly figma) {}

  next = () => ++this.serial;

  token(path: string, id?: string): Token {
    this.serial = (this.serial ?? 0) + 2;
    return {
      path,
      light: this.serial - 1,
      dark: this.serial,
      id,
      edited: new Set(),
    };
  }

  file(source: number, mode: string, folder: string) {
    const entries = this.sources[source].map(({ path, id, ...values }) => [
      path,
      typed(
        'number',
        values[mode],
        id && { $extensions: { 'com.figma.variableId': id } },
      ),
    ]);
    return jsonFile(`${folder}${mode}.json`, nest(Object.fromEntries(entries)));
  }

  /** All that a push must leave alone, records included. */
  unaccounted(source: number, mode?: string) {
    const { variableCollections, variables } = this.figma.saved().meta;
    const own = this.collectionIds[source];
    const modeId = mode && this.figma.designer.modeId(own, mode);
    return [
      ...Object.values(variableCollections).map((collection) => {
        const { id, name, modes } = collection;
        return id === own ? mode && { id, name, modes } : collection;
      }),
      ...Object.values(variables).map((variable) => {
        const {
          id,
          name,
          valuesByMode,
          variableCollectionId,
          sharedPluginData,
        } = variable;
        if (variableCollectionId !== own || name.startsWith('hand'))
          return variable;
        // A filler follows the value that it is a copy of.
        const others = sharedPluginData
          ? []
          : Object.entries(valuesByMode).filter(([key]) => key !== modeId);
        return mode && { id, name, ...(others.length > 0 && { others }) };
      }),
    ].filter(Boolean);
  }

  async push(source: number, prune: boolean, mode?: string) {
    const { figma } = this;
    const files = mode
      ? [this.file(source, mode, '')]
      : MODES.map((each) => this.file(source, each, `${FOLDERS[source]}/`));
    const before = this.unaccounted(source, mode);
    const plan = await figma.push(files, { prune });
    this.collectionIds[source] ??= figma.collections().at(-1).id;
    expect(this.unaccounted(source, mode)).toEqual(
      expect.arrayContaining(
        before.map((item) => expect.objectContaining(item)),
      ),
    );
    expect(figma.collections()).toHaveLength(
      this.collectionIds.filter(Boolean).length,
    );
    expect((await figma.push(files, { prune })).writes).toBe(0);
    if (!mode) this.checkBoundLayers(source, plan);
  }

  private checkBoundLayers(source: number, { rows }) {
    const { figma } = this;
    const collection = figma.file.collections.get(this.collectionIds[source]);
    for (const token of this.sources[source]) {
      const { name } = rows.find(({ path }) => path === token.path);
      token.boundTo ??= figma.file
        .variablesOf(collection)
        .find((each) => each.name === name).id;
      expect(figma.file.variables.get(token.boundTo).deleted).toBeFalsy();
      for (const mode of MODES.filter((each) => !token.edited.has(each)))
        expect(
          figma.resolveId(token.boundTo, { [collection.name]: mode }),
        ).toBe(token[mode]);
    }
  }

  async act({ kind, source, pick, mode, prune }) {
    const { figma } = this;
    const tokens = this.sources[source];
    const token = tokens[pick % tokens.length];
    const collectionId = this.collectionIds[source];
    const fresh = () => `s${source}.n${this.next()}`;
    if (kind === 'push' || !collectionId) return this.push(source, prune);
    if (kind === 'push-part') return this.push(source, prune, mode);
    if (kind === 'change') token[mode] = this.next();
    if (kind === 'add') tokens.push(this.token(fresh()));
    if (kind === 'remove' && tokens.length > 6)
      tokens.splice(tokens.indexOf(token), 1);
    if (kind === 'recase') {
      token.path = token.path.replace(/\w+$/, (leaf) =>
        /[a-z]/.test(leaf) ? leaf.toUpperCase() : leaf.toLowerCase(),
      );
    }
    if (kind === 'copy' && token.boundTo)
      tokens.push(this.token(fresh(), (token.id ??= token.boundTo)));
    if (kind === 'foreign-id') {
      const stranger = this.sources[(source + 1) % FOLDERS.length][pick % 6];
      tokens.push(this.token(fresh(), stranger.boundTo));
    }
    if (kind === 'edit' && token.boundTo) {
      token.edited.add(mode);
      figma.designer
        .variableById(token.boundTo)
        .setValueForMode(
          figma.designer.modeId(collectionId, mode),
          this.next(),
        );
    }
    if (kind === 'hand-made')
      figma.addVariable(collectionId, `hand${this.next()}`, 'FLOAT', 1, 2);
    if (kind === 'forget') forgetSources(figma);
  }
}

const action = fc.record({
  kind: fc.oneof(
    fc.constantFrom('push', 'push-part'),
    fc.constantFrom('change', 'add', 'remove', 'recase', 'copy', 'foreign-id'),
    fc.constantFrom('change', 'recase', 'edit', 'hand-made', 'forget'),
  ),
  source: fc.nat(FOLDERS.length - 1),
  pick: fc.nat(50),
  mode: fc.constantFrom(...MODES),
  prune: fc.boolean(),
});

it('changes nothing that its input does not account for, writes nothing twice, and keeps layers bound', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(action, { minLength: 12, maxLength: 24 }),
      async (actions) => {
        const world = new World(await openSession());
        for (const each of actions) await world.act(each);
        for (const source of FOLDERS.keys()) await world.push(source, true);
        world.figma.plugin.close();
      },
    ),
    runs(20),
  ));
