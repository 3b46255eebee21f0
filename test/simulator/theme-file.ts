import { createFigmaApi } from '../../src/simulator/api/figma-api';
import { emptyFile } from '../../src/simulator/saved-file/rest-file';

/** Pinned, so that `LOCKSTEP_SIMULATOR` does not change what these tests mean. */
export const USUAL = {
  maxModes: 40,
  maxVariables: 5000,
  motionTypes: true,
  extendedCollections: true,
  escapeDescriptions: false,
  cycles: 'ignored',
  crossModeCycles: 'refused',
  caseSensitiveNames: true,
  deletedVariables: 'found',
  duplicateNames: 'thrown',
  booleanScopes: false,
  roundCurves: true,
  removeOverridesBy: 'variable',
  defaultModesResolved: false,
  strokeWeightBinding: 'sides',
  unbindSize: 'works',
  textStyleBindings: 'alias',
  libraryListing: 'works',
  timerFloorMs: 0,
  nudgeSeed: 0,
} as const;

export const aliasTo = ({ id }) => ({ type: 'VARIABLE_ALIAS', id }) as const;

/** A file with one collection of two modes, and a plugin's API to it. */
export function themeFile(behaviour = {}) {
  const file = emptyFile({ ...USUAL, ...behaviour });
  const figma = createFigmaApi(file);
  const theme = figma.variables.createVariableCollection('Theme');
  const light = theme.defaultModeId;
  const dark = theme.addMode('Dark');
  const add = (name, type = 'FLOAT') =>
    figma.variables.createVariable(name, theme, type);
  return { file, figma, theme, light, dark, add };
}
