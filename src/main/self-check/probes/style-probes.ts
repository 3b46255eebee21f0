import { sameData } from '../../../core/model/data/same-data';
import { aliasTo, isAlias } from '../../../core/figma/file/variable-value';
import type { STYLE_FACTS } from '../../../core/features/self-check/facts/canvas-facts';
import { sampleFont } from '../../../core/features/self-check/sample-font';
import { unloadedFace } from '../../apply/with-fonts';
import { CannotProbe, refusalOf } from './specimens';
import type { Probes } from './probe';
import {
  BLACK,
  dropShadow,
  gradient,
  HALF_RED,
  sameColor,
} from './style-values';

export const STYLE_PROBES: Probes<keyof typeof STYLE_FACTS> = {
  async textStyleBindings(make) {
    const style = await make.textStyle();
    // One source says that these cannot be bound.
    const fields = ['fontSize', 'lineHeight', 'letterSpacing'] as const;
    const variable = make.variable('FLOAT', 16);
    for (const field of fields) style.setBoundVariable(field, variable);
    const bound = fields.map((field): unknown => style.boundVariables?.[field]);
    if (bound.every(isAlias)) return 'alias';
    return bound.every(Array.isArray) ? 'list' : 'missing';
  },
  async boundLineHeight(make) {
    const style = await make.textStyle();
    style.lineHeight = { value: 150, unit: 'PERCENT' };
    style.setBoundVariable('lineHeight', make.variable('FLOAT', 20));
    return style.lineHeight.unit === 'PIXELS' ? 'pixels' : 'other';
  },
  async percentLineHeight(make) {
    const style = await make.textStyle();
    style.lineHeight = { value: 120, unit: 'PERCENT' };
    const stored = Number(style.lineHeight.value);
    return stored === Math.fround(1.2) * 100
      ? 'ratio'
      : { answer: 'other', note: String(stored) };
  },
  async unloadedFont(make) {
    const loaded = sampleFont(make.fonts);
    const other = make.fonts.filter((font) => !sameData(font, loaded)).pop();
    if (!other) throw new CannotProbe('noFont');
    const style = await make.textStyle();
    const refusal = refusalOf(() => (style.fontName = other));
    if (refusal === undefined) return 'accepted';
    return unloadedFace(refusal) === `${other.family} ${other.style}`
      ? 'named'
      : 'unknown';
  },
  blurLimit(make) {
    const style = make.effectStyle();
    style.effects = [dropShadow({ radius: 300 })];
    const stored = Number((style.effects[0] as DropShadowEffect).radius);
    return stored === 250
      ? 'clamped'
      : { answer: 'other', note: String(stored) };
  },
  shadowBehindNode(make) {
    const style = make.effectStyle();
    style.effects = [dropShadow()];
    return (style.effects[0] as DropShadowEffect).showShadowBehindNode
      ? 'shown'
      : 'hidden';
  },
  effectBindings(make) {
    const boundVariables = {
      color: aliasTo(make.variable('COLOR', HALF_RED).id),
      radius: aliasTo(make.variable('FLOAT', 4).id),
    };
    const style = make.effectStyle();
    style.effects = [dropShadow(), dropShadow({ spread: 2, boundVariables })];
    const second = style.effects[1] as DropShadowEffect | undefined;
    return second?.spread && sameData(second.boundVariables, boundVariables)
      ? 'kept'
      : 'changed';
  },
  gradientBindings(make) {
    const variable = make.variable('COLOR', HALF_RED);
    const boundVariables = { color: aliasTo(variable.id) };
    const style = make.paintStyle();
    // A push, too, writes the variable's colour beside the alias.
    style.paints = [
      gradient([
        { position: 0, color: HALF_RED, boundVariables },
        { position: 1, color: BLACK },
      ]),
    ];
    const [stop] = (style.paints[0] as GradientPaint).gradientStops;
    const isKept =
      sameData(stop?.boundVariables, boundVariables) &&
      sameColor(stop?.color, make.read(variable));
    return isKept ? 'kept' : 'changed';
  },
};
