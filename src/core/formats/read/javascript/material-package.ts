import type { Place } from '../../../model/findings/finding';
import { parseCssColor } from '../../values/css-color';
import {
  objectOf,
  unknown,
  valueAt,
  type CodeValue,
  type Unknown,
} from './code-value';
import { merged } from './objects';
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

/** It gives each text style a size for each width of screen. */
function responsiveFontSizes([theme]: CodeValue[], place: Place): CodeValue {
  const cause = unknown('it needs the result of responsiveFontSizes()', place);
  if (theme?.kind !== 'object') return cause;
  const styles = valueAt(theme, 'typography');
  const sizes = [...(styles?.kind === 'object' ? styles.members : [])]
    .filter(([, { value }]) => valueAt(value, 'fontSize'))
    .map(([name]) => [name, objectOf([['fontSize', cause]], place)] as const);
  if (sizes.length === 0) return theme;
  return merged(
    [theme, objectOf([['typography', objectOf(sizes, place)]], place)],
    place,
  );
}

/** The two functions of Material UI that most of its themes use. */
export function materialModule(
  specifier: string,
  rest: Unknown,
): CodeValue | undefined {
  if (!/^@mui\/(material|system)(\/styles)?$/.test(specifier)) return undefined;
  const { place } = rest;
  const functions = Object.entries({ alpha, responsiveFontSizes }).map(
    ([name, call]): [string, CodeValue] => [
      name,
      { kind: 'function', place, call },
    ],
  );
  return {
    ...objectOf(functions, place),
    gap: rest,
  };
}
