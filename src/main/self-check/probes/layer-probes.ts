import {
  CORNER_FIELDS,
  SIDE_WEIGHT_FIELDS,
} from '../../../core/figma/file/bindable-fields';
import type { LAYER_FACTS } from '../../../core/features/self-check/facts/canvas-facts';
import type { Specimens } from './specimens';
import type { Probes } from './probe';
import { HALF_RED, sameColor } from './style-values';

function boundTo(
  make: Specimens,
  field: VariableBindableNodeField,
  value: number,
): RectangleNode {
  const layer = make.rectangle();
  layer.setBoundVariable(field, make.variable('FLOAT', value));
  return layer;
}

function hasBound(
  { boundVariables = {} }: SceneNode,
  fields: readonly string[],
): boolean {
  return fields.every((field) => field in boundVariables);
}

export const LAYER_PROBES: Probes<keyof typeof LAYER_FACTS> = {
  strokeWeightBinding(make) {
    const layer = boundTo(make, 'strokeWeight', 2);
    if (hasBound(layer, SIDE_WEIGHT_FIELDS)) return 'sides';
    return hasBound(layer, ['strokeWeight']) ? 'single' : 'missing';
  },
  cornerRadiusBinding(make) {
    const layer = boundTo(make, 'cornerRadius', 2);
    if (hasBound(layer, CORNER_FIELDS)) return 'corners';
    return hasBound(layer, ['cornerRadius']) ? 'single' : 'missing';
  },
  unbindSize(make) {
    const layer = boundTo(make, 'width', 8);
    layer.setBoundVariable('width', null);
    return hasBound(layer, ['width']) ? 'ignored' : 'works';
  },
  boundOpacity(make) {
    const opacity = Number(boundTo(make, 'opacity', 50).opacity);
    return opacity === 0.5
      ? 'percent'
      : { answer: 'other', note: String(opacity) };
  },
  boundPaint(make) {
    const layer = make.rectangle();
    const variable = make.variable('COLOR', HALF_RED);
    const black: SolidPaint = { type: 'SOLID', color: { r: 0, g: 0, b: 0 } };
    layer.fills = [
      figma.variables.setBoundVariableForPaint(black, 'color', variable),
    ];
    const { color, opacity, boundVariables } = layer.fills[0] as SolidPaint;
    const isWhole =
      boundVariables?.color?.id === variable.id &&
      sameColor({ ...color, a: opacity }, make.read(variable));
    return isWhole ? 'whole' : 'other';
  },
  defaultModesResolved(make) {
    const layer = boundTo(make, 'width', 8);
    return make.collection.id in layer.resolvedVariableModes
      ? 'listed'
      : 'omitted';
  },
  explicitMode(make) {
    const { collection } = make;
    const modeId = make.secondMode();
    const variable = make.variable('FLOAT', 2);
    variable.setValueForMode(modeId, 8);
    const layer = make.rectangle();
    layer.setExplicitVariableModeForCollection(collection, modeId);
    const follows =
      layer.resolvedVariableModes[collection.id] === modeId &&
      variable.resolveForConsumer(layer).value ===
        variable.valuesByMode[modeId];
    return follows ? 'follows' : 'other';
  },
};
