import type { ModeFit } from './choices';
import { uniqueNames } from '../../model/data/unique-names';
import { legalModeName } from '../../model/tokens/variable-names';
import { STYLE_COLLECTION_NAMES } from '../../figma/ledger/style-collections';
import { STYLE_TYPES } from '../../figma/file/style-value';
import { placeOf, type Finding } from '../../model/findings/finding';
import {
  UNNAMED_MODE,
  type TokenCollection,
} from '../../model/tokens/token-set';
import type { DesiredCollection } from './layout';

/** The name that a mode gets in Figma. */
export function figmaModeName(
  { modeNames }: DesiredCollection,
  mode: string,
): string {
  return legalModeName(modeNames?.get(mode) ?? mode);
}

export function desiredCollection(
  { name, modes: given, figma, source }: TokenCollection,
  fit: ModeFit,
  findings: Finding[],
): DesiredCollection {
  const modes = given.filter((mode) => !figma?.extended?.has(mode));
  const extensions = [...(figma?.extended?.values() ?? [])];
  for (const extension of new Set(extensions.map((mode) => mode.collection))) {
    findings.push({
      code: 'EXTENSION_NOT_PUSHED',
      severity: 'warning',
      message: `The overrides of the extended collection "${extension}" are not pushed. Set them in Figma.`,
      ...placeOf(source),
    });
  }

  const desired: DesiredCollection = {
    name,
    figmaName: figma?.library ? name : (figma?.name ?? name),
    modes,
    modeNames: figma?.modeNames,
    tokenModes: modes,
    fit,
    prefix: figma?.prefix,
    hidden: figma?.hidden,
  };
  for (const mode of modes) {
    const shortened = figmaModeName(desired, mode);
    if (shortened === mode || figma?.modeNames?.has(mode)) continue;
    findings.push({
      code: 'MODE_NAME_SHORTENED',
      severity: 'info',
      message: `Figma allows 40 characters in a mode's name, so "${mode}" is called "${shortened}" there.`,
      mode,
      ...placeOf(source),
    });
  }
  return desired;
}

/** A collection for each kind of style, under a name that no other has. */
export function styleCollections(
  others: readonly DesiredCollection[],
): DesiredCollection[] {
  const unique = uniqueNames(' ');
  for (const { name } of others) unique(name);
  return STYLE_TYPES.map((styles) => {
    const figmaName = STYLE_COLLECTION_NAMES[styles];
    const modes = [UNNAMED_MODE];
    return {
      name: unique(figmaName),
      figmaName,
      modes,
      tokenModes: modes,
      fit: { kind: 'all' },
      styles,
    };
  });
}
