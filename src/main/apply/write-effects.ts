import {
  styleValue,
  type NativeEffect,
} from '../../core/figma/file/style-value';
import { sameValue } from '../../core/figma/file/variable-value';

function isAlike(a: NativeEffect, b: NativeEffect): boolean {
  return sameValue(styleValue({ effects: [a] }), styleValue({ effects: [b] }));
}

/** The old effect that each new one replaces: one that is alike, else the next from the top. */
function predecessors(
  old: readonly NativeEffect[],
  next: readonly NativeEffect[],
): (NativeEffect | undefined)[] {
  const free = old.filter(({ type }) => type.endsWith('_SHADOW'));
  function claim(
    fits: (effect: NativeEffect) => boolean,
  ): NativeEffect | undefined {
    for (let index = free.length - 1; index >= 0; index--)
      if (fits(free[index] as NativeEffect)) return free.splice(index, 1)[0];
    return undefined;
  }
  // Figma lists the top effect last.
  const fromTop = [...next].reverse();
  const alike = fromTop.map((effect) => claim((each) => isAlike(each, effect)));
  return fromTop
    .map(({ type }, index) => alike[index] ?? claim((it) => it.type === type))
    .reverse();
}

/**
 * A token has no blend mode, nor says whether a shadow shows through its layer,
 * so an update keeps what a designer chose. Figma's own default is to show it,
 * which CSS never does.
 */
export function writeEffects(
  style: EffectStyle,
  effects: readonly NativeEffect[],
): void {
  const before = predecessors(style.effects as NativeEffect[], effects);
  style.effects = effects.map((effect, index) => {
    if (!effect.type.endsWith('_SHADOW')) return effect;
    const { blendMode = 'NORMAL', showShadowBehindNode = false } =
      before[index] ?? {};
    const isDrop = effect.type === 'DROP_SHADOW';
    return { blendMode, ...(isDrop && { showShadowBehindNode }), ...effect };
  }) as Effect[];
}
