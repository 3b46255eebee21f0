import type { Reading } from '../../core/formats/read/read-tokens';
import { groupByCause } from '../../core/model/findings/causes';
import { BadCall } from '../io/bad-call';
import type { ReadInputs } from '../io/load-inputs';
import { causeText } from '../io/print';

/** Fails while a file cannot be read, because an answer from half of the tokens would mislead. */
export function wholeReading({ reading, locate }: ReadInputs): Reading {
  if (!reading.tokens.incomplete) return reading;
  const errors = reading.findings.filter(
    ({ severity }) => severity === 'error',
  );
  const causes = groupByCause(locate(errors)).slice(0, 3).map(causeText);
  throw new BadCall(`The tokens cannot be read. ${causes.join(' ')}`);
}
