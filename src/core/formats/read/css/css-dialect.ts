import { stringOf } from '../../parse/tree';
import { referenceIn, replaceCalls } from '../../values/css-syntax';
import type { Dialect } from '../../values/dialect';
import type { TokenReference } from '../../values/reference-syntax';

/** `pathOf` gives the path of the token for a property's name. */
export function cssDialect(pathOf: (name: string) => string): Dialect {
  function whole(text: string): TokenReference | undefined {
    const reference = /^\s*(var|--theme)\(/i.test(text)
      ? referenceIn(text)
      : undefined;
    return reference && { ...reference, path: pathOf(reference.name) };
  }

  return {
    isCss: true,
    rawCode: 'BROWSER_VALUE',
    references: {
      whole,
      replace: (text, replace) =>
        text.includes('(')
          ? replaceCalls(text, (call) => {
              const reference = whole(call);
              return reference && replace(reference, call);
            })
          : text,
      sure: /(?:)/,
    },
    parsers: {
      string(node, context) {
        const text = stringOf(context.calculated(node)) ?? '';
        const quoted = /^(["'])(.*)\1$/.exec(text)?.[2];
        const value = quoted?.replace(/\\(["'\\])/g, '$1') ?? text;
        return { kind: 'string', value };
      },
    },
  };
}
