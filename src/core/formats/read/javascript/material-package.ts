import type { Place } from '../../../model/findings/finding';
import { parseCssColor } from '../../values/css-color';
import { objectOf, type CodeValue, type Unknown } from './code-value';
import { computed } from './operators';

function alpha(args: CodeValue[], place: Place): CodeValue {
  return computed(args, place, (text, opacity) => {
    const color = parseCssColor(String(text));
    if (color?.colorSpace !== 'srgb' || typeof opacity !== 'number')
      return undefined;
    const channels = color.components.map((each) =>
      Math.round(Number(each) * 255),
    );
    return `rgba(${channels.join(', ')}, ${Math.min(Math.max(opacity, 0), 1)})`;
  });
}

/** Of Material UI, only `alpha()` is known, which nearly every one of its themes uses. */
export function materialModule(
  specifier: string,
  rest: Unknown,
): CodeValue | undefined {
  if (!/^@mui\/(material|system)(\/styles)?$/.test(specifier)) return undefined;
  const { place } = rest;
  return {
    ...objectOf([['alpha', { kind: 'function', place, call: alpha }]], place),
    gap: rest,
  };
}
