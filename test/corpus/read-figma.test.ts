import { expect, it } from 'vitest';
import { readTokens } from '../../src/core/formats/read/read-tokens';
import { openSession } from '../figma-session';
import { listCases, loadCase } from './corpus';

const parse = ({ bytes }) => JSON.parse(new TextDecoder().decode(bytes));

function leaves(node, keys = []) {
  if (typeof node !== 'object' || node === null) return [];
  if ('$value' in node) return [{ keys, token: node }];
  return Object.entries(node).flatMap(([key, child]) =>
    leaves(child, [...keys, key]),
  );
}

// A push trims padded groups, which Figma's plugin API may refuse.
const nameOf = (keys) =>
  keys
    .filter((key) => key !== '$root')
    .map((key) => key.trim())
    .join('/');
const rounded = (value) =>
  typeof value === 'object'
    ? [value.r, value.g, value.b, value.a].map(Math.fround)
    : typeof value === 'number'
      ? Math.fround(value)
      : value;

async function pushed(name) {
  const session = await openSession();
  const files = loadCase(name);
  const { findings } = await session.push(files);
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect((await session.push(files)).writes).toBe(0);
  const held = (collection, variableName, mode) => {
    const { modeId } = collection.modes.find((at) => at.name === mode);
    const variable = collection.variableIds
      .map((id) => session.file.variables.get(id))
      .find((at) => at.name === variableName);
    return variable.valuesByMode[modeId];
  };
  const label = ({ id }) => {
    const { name, variableCollectionId } = session.file.variables.get(id);
    return `${session.file.collections.get(variableCollectionId).name}:${name}`;
  };
  return { session, files, findings, held, label };
}

const NATIVE_COUNTS = {
  'figma-native/fermilab-bison': {
    collections: 7,
    variables: 409,
    aliases: 378,
    lost: 0,
  },
  'figma-native/welcome-ui': {
    collections: 5,
    variables: 1758,
    aliases: 1513,
    lost: 7,
  },
};

/** The collection whose variables have exactly these names. */
function collectionOf(session, names) {
  const namesIn = ({ variableIds }) =>
    variableIds.map((id) => session.file.variables.get(id).name);
  const shared = (at) => namesIn(at).filter((name) => names.includes(name));
  const [best] = session
    .collections()
    .sort((a, b) => shared(b).length - shared(a).length);
  expect(namesIn(best).sort()).toEqual([...names].sort());
  return best;
}

it.each(listCases('figma-native'))(
  'pushes %s as its files say',
  async (name) => {
    const { session, files, findings, held, label } = await pushed(name);
    const cells = files.map(parse).flatMap((json) => {
      const mode = json.$extensions['com.figma.modeName'];
      const tokens = leaves(json).map(({ keys, token }) => ({
        name: nameOf(keys),
        token,
      }));
      const collection = collectionOf(
        session,
        tokens.map((at) => at.name),
      );
      return tokens.map((at) => ({ ...at, mode, collection }));
    });
    const defaults = new Map(
      cells
        .filter(({ collection, mode }) => collection.modes[0].name === mode)
        .map((at) => [`${at.collection.name}:${at.name}`, at]),
    );
    const targetOf = ({ token, collection }) => {
      const data = token.$extensions['com.figma.aliasData'];
      if (data)
        return `${data.targetVariableSetName}:${data.targetVariableName}`;
      const path = /^\{(.+)\}$/.exec(token.$value)?.[1];
      return path && `${collection.name}:${nameOf(path.split('.'))}`;
    };
    // Files exported on different days disagree, so the chain's end decides.
    const chainEnd = (cell) => {
      const target = defaults.get(targetOf(cell));
      return target ? chainEnd(target) : cell.token.$value;
    };

    let aliases = 0;
    for (const cell of cells) {
      const value = held(cell.collection, cell.name, cell.mode);
      if (defaults.has(targetOf(cell))) {
        expect(label(value)).toBe(targetOf(cell));
        if (cell.token.$extensions['com.figma.aliasData']) aliases++;
      }
      const end = chainEnd(cell);
      const [r, g, b] = end.components ?? [];
      const want = end.components ? { r, g, b, a: end.alpha } : end;
      const got = value.id ? session.resolveId(value.id) : value;
      expect(rounded(got), cell.name).toEqual(rounded(want));
    }
    expect({
      collections: session.collections().length,
      variables: session.variables().length,
      aliases,
      lost: findings.filter(({ code }) => code === 'ALIAS_NOT_EXPORTED').length,
    }).toMatchObject(NATIVE_COUNTS[name] ?? {});
  },
);

it.each(listCases('figma-collection-metadata'))(
  'pushes %s as its metadata says',
  async (name) => {
    const { session, files, held, label } = await pushed(name);
    const json = parse(files[0]);
    expect(session.variables()).toHaveLength(leaves(json).length);
    for (const key of Object.keys(json)) {
      const { name: title, modes } = json[key].$collection_metadata;
      const collection = session.collections().find((at) => at.name === title);
      expect(collection.modes.map((at) => at.name)).toEqual(
        modes.map((at) => at.name),
      );
      for (const { token } of leaves(json[key])) {
        for (const mode of modes) {
          const given = token.$variable_metadata.modes[mode.key];
          const value = held(
            collection,
            token.$variable_metadata.name,
            mode.name,
          );
          if (/^\{@/.test(given)) {
            const keys = given.slice(1, -1).split('.');
            const target = keys.reduce((node, at) => node[at], json);
            expect(label(value)).toBe(
              `${json[keys[0]].$collection_metadata.name}:${target.$variable_metadata.name}`,
            );
          } else if (token.$type === 'color') {
            const [r, g, b, a] = given.match(/[\d.]+/g).map(Number);
            expect(rounded(value)).toEqual(
              rounded({ r: r / 255, g: g / 255, b: b / 255, a }),
            );
          } else {
            expect(rounded(value)).toEqual(rounded(given));
          }
        }
      }
    }
  },
);

it.each(listCases('figma-rest'))(
  'accounts for every local variable of %s',
  (name) => {
    const files = loadCase(name);
    const { tokens, findings } = readTokens(files);
    const read = new Set([...tokens.tokens.values()].map((at) => at.figma?.id));
    const { variables } = parse(files[0]).meta;
    const absent = Object.keys(variables).filter(
      (id) =>
        !variables[id].remote &&
        !variables[id].deletedButReferenced &&
        !read.has(id),
    );
    const dangling = findings.filter(({ code }) => code === 'DANGLING_ALIAS');
    expect(absent.length).toBeLessThanOrEqual(dangling.length);
    expect(dangling.filter(({ line }) => !line)).toEqual([]);
    expect(tokens.incomplete).toBe(false);
  },
);
