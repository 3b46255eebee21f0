import { asAsked } from './adjustments';
import { UNNAMED_MODE } from '../../model/tokens/token-set';
import type {
  Snapshot,
  SnapshotCollection,
  SnapshotStyle,
  SnapshotVariable,
} from '../file/snapshot';
import {
  STYLE_MODE,
  STYLE_TYPES,
  styleKeyPrefix,
  styleValue,
  type StyleType,
} from '../file/style-value';

export const STYLE_COLLECTION_NAMES: Record<StyleType, string> = {
  TEXT_STYLE: 'Text styles',
  EFFECT_STYLE: 'Effect styles',
  PAINT_STYLE: 'Paint styles',
};

function asVariable(style: SnapshotStyle): SnapshotVariable {
  const { id, name, type, description, native } = style;
  return {
    id,
    name,
    collectionId: type,
    type,
    values: { [STYLE_MODE]: styleValue(native) },
    description,
    scopes: [],
    codeSyntax: {},
    hidden: false,
    coverage: '',
  };
}

/** The snapshot with its styles as variables, in a collection for each kind. */
export function withStyles(snapshot: Snapshot): Snapshot {
  const collections = STYLE_TYPES.map((id): SnapshotCollection => {
    const prefix = styleKeyPrefix(id);
    const data = Object.entries(snapshot.styleData ?? {})
      .filter(([key]) => key.startsWith(prefix))
      .map(([key, text]) => [key.slice(prefix.length), text]);
    return {
      id,
      name: STYLE_COLLECTION_NAMES[id],
      modes: [{ id: STYLE_MODE, name: UNNAMED_MODE }],
      defaultModeId: STYLE_MODE,
      hidden: false,
      remote: false,
      data: Object.fromEntries(data),
    };
  });
  const variables = (snapshot.styles ?? []).map((style) =>
    asAsked(asVariable(style), style.adjustments),
  );
  return {
    ...snapshot,
    collections: [...snapshot.collections, ...collections],
    variables: [...snapshot.variables, ...variables],
  };
}
