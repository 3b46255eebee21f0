import { z } from 'zod';
import { resolveBehaviour, type Behaviour } from '../behaviour';
import { idsInUse } from './ids-in-use';
import { readCanvas } from './read-canvas';
import { readRecords } from './read-records';
import type { ColorProfile, PluginDataRecord } from '../file/records';
import { restFileSchema } from './rest-schema';
import { SimulatedFile } from '../file/simulated-file';
import { writeCanvas, type SavedCanvas } from './write-canvas';
import { writePluginData, writeRecords, type RestMeta } from './write-records';

/** Figma's REST `variables/local` response, plus what it does not cover. */
export interface RestFile extends Partial<PluginDataRecord>, SavedCanvas {
  status: 200;
  error: false;
  meta: RestMeta;
  name: string;
  documentColorProfile: ColorProfile;
  libraries?: { name: string; meta: RestMeta }[];
  [other: string]: unknown;
}

const MAX_PROBLEMS_SHOWN = 5;

export function emptyFile(behaviour?: Partial<Behaviour>): SimulatedFile {
  return new SimulatedFile(resolveBehaviour(behaviour));
}

export function loadFile(
  json: unknown,
  behaviour?: Partial<Behaviour>,
): SimulatedFile {
  const parsed = parseFile(json);
  const file = new SimulatedFile(resolveBehaviour(behaviour), freePrefix(json));
  const { collections, variables } = readRecords(parsed.meta ?? parsed);
  for (const record of collections.values()) file.adoptCollection(record);
  for (const record of variables.values()) file.adoptVariable(record);
  for (const record of [...collections.values(), ...variables.values()]) {
    if (record.deleted || record.remote)
      file.referencedElsewhere.add(record.id);
  }
  for (const library of parsed.libraries) {
    const records = readRecords(library.meta ?? library);
    file.libraries.push({ name: library.name, ...records });
  }
  for (const [key, value] of Object.entries(parsed)) {
    if (!(key in restFileSchema.shape)) file.otherKeys[key] = value;
  }
  file.name = parsed.name ?? file.name;
  file.colorProfile = parsed.documentColorProfile ?? file.colorProfile;
  file.root.pluginData = parsed.pluginData ?? {};
  file.root.sharedPluginData = parsed.sharedPluginData ?? {};
  readCanvas(file, parsed);
  return file;
}

export function saveFile(file: SimulatedFile): RestFile {
  const inUse = idsInUse(file);
  const libraries = file.libraries.map((library) => ({
    name: library.name,
    meta: writeRecords(library),
  }));
  return structuredClone<RestFile>({
    status: 200,
    error: false,
    name: file.name,
    documentColorProfile: file.colorProfile,
    meta: writeRecords(file, (id) => inUse.has(id)),
    ...writePluginData(file.root),
    ...(libraries.length > 0 && { libraries }),
    ...writeCanvas(file.canvas),
    ...file.otherKeys,
  });
}

function parseFile(json: unknown): z.infer<typeof restFileSchema> {
  const result = restFileSchema.safeParse(structuredClone(json));
  if (!result.success) {
    const problems = result.error.issues
      .slice(0, MAX_PROBLEMS_SHOWN)
      .map(({ path, message }) => {
        return `  ${z.core.toDotPath(path) || 'the top level'}: ${message}`;
      });
    throw new Error(['The Figma file is not valid.', ...problems].join('\n'));
  }
  const body = result.data.meta ?? result.data;
  // Loading a token file by mistake must not pass for an empty Figma file.
  const isForeign = Object.keys(result.data).some(
    (key) => !(key in restFileSchema.shape),
  );
  if (isForeign && !result.data.meta && !body.variableCollections) {
    throw new Error(
      'The Figma file is not valid: it has no "meta" with "variableCollections" and "variables".',
    );
  }
  return result.data;
}

/** Looks through all the text, since plugin data may name ids that are gone. */
function freePrefix(json: unknown): number {
  let highest = 0;
  for (const match of JSON.stringify(json).matchAll(/(?<!\d)(\d{1,14}):\d/g)) {
    highest = Math.max(highest, Number(match[1]));
  }
  return highest + 1;
}
