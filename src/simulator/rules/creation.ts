import type { VariableResolvedDataType } from '@figma/plugin-typings/plugin-api-standalone';
import { z } from 'zod';
import { inheritMode, lineage } from '../file/extensions';
import { newRecord, type CollectionRecord } from '../file/records';
import type { SimulatedFile } from '../file/simulated-file';
import { checkArgument } from './arguments';
import { checkCollectionName, checkVariableName } from './names';
import { PLACEHOLDERS } from './values';

const MAX_EXTENSION_CHAIN = 10;

export const variableTypeSchema = z.enum(
  Object.keys(PLACEHOLDERS) as VariableResolvedDataType[],
);

export function createCollection(file: SimulatedFile, name: string): string {
  checkCollectionName(name);
  const id = `VariableCollectionId:${file.freshId()}`;
  const modeId = file.freshId();
  file.addCollection({
    ...newRecord(id, name),
    modes: [{ modeId, name: 'Mode 1' }],
    defaultModeId: modeId,
    variableIds: [],
    isExtension: false,
  });
  return id;
}

export function createExtension(
  file: SimulatedFile,
  parent: CollectionRecord,
  name: string,
): string {
  checkCollectionName(name);
  if (!file.behaviour.extendedCollections) {
    throw new Error(
      'Cannot create extended collections outside of enterprise plan.',
    );
  }
  if (lineage(file, parent).length >= MAX_EXTENSION_CHAIN) {
    throw new Error(
      `Cannot chain more than ${MAX_EXTENSION_CHAIN} collections`,
    );
  }
  const id = `VariableCollectionId:${file.freshId()}`;
  const modes = parent.modes.map((mode) => inheritMode(file, id, mode));
  const defaultMode = modes.find(
    ({ parentModeId }) => parentModeId === parent.defaultModeId,
  );
  file.addCollection({
    ...newRecord(id, name),
    modes,
    defaultModeId: defaultMode?.modeId ?? parent.defaultModeId,
    variableIds: [],
    isExtension: true,
    parentVariableCollectionId: parent.id,
    variableOverrides: {},
  });
  return id;
}

export function createVariable(
  file: SimulatedFile,
  collection: CollectionRecord,
  name: string,
  resolvedType: unknown,
): string {
  const type = checkArgument('resolvedType', variableTypeSchema, resolvedType);
  const { motionTypes, maxVariables } = file.behaviour;
  if (!motionTypes && (type === 'EASING' || type === 'TIMING')) {
    throw new Error(
      'EASING and TIMING variable creation is not currently available',
    );
  }
  if (collection.isExtension) {
    throw new Error('Cannot create variables in an extended collection');
  }
  checkVariableName(file, collection.id, name);
  if (collection.variableIds.length >= maxVariables) {
    throw new Error(
      `cannot create more than ${maxVariables} variables in a single collection`,
    );
  }
  const id = `VariableID:${file.freshId()}`;
  file.addVariable({
    ...newRecord(id, name),
    variableCollectionId: collection.id,
    resolvedType: type,
    // Stored values are replaced, never changed in place, so they can be shared.
    valuesByMode: Object.fromEntries(
      collection.modes.map(({ modeId }) => [modeId, PLACEHOLDERS[type]]),
    ),
    description: '',
    scopes: ['ALL_SCOPES'],
    codeSyntax: {},
  });
  return id;
}
