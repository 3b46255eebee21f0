import type { CompositeValue } from '../../../model/tokens/token-value';

type Parts = CompositeValue['parts'];

const NORMAL = { kind: 'string', value: 'normal' } as const;

/** A typography's parts under the names that CSS has in JavaScript. CSS has two properties for a text case. */
export function cssTextParts({ textCase, ...parts }: Parts): Parts {
  if (textCase?.kind !== 'string') return parts;
  const isCaps = textCase.value.endsWith('small-caps');
  return { ...parts, [isCaps ? 'fontVariantCaps' : 'textTransform']: textCase };
}

/** The same, with an automatic line height spelled out, since an element would otherwise inherit one. */
export function declaredTextParts(parts: Parts): Parts {
  const { lineHeight = NORMAL } = parts;
  return { ...cssTextParts(parts), lineHeight };
}
