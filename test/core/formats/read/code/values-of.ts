import type { Reading } from '../../../../../src/core/formats/read/read-tokens';
import { definitionsIn } from '../../../../../src/core/model/tokens/token-set';
import { describeValue } from '../../../../../src/core/model/tokens/value-text';

/** Each token's values as text, mode by mode. */
export const valuesOf = ({ tokens }: Reading) =>
  Object.fromEntries(
    Array.from(tokens.tokens.values(), ({ path, values }) => [
      path,
      definitionsIn(values)
        .map(({ value }) => describeValue(value))
        .join(' | '),
    ]),
  );
