import type { Config } from '../../model/config/config';
import { remBaseOf } from '../../model/tokens/rem-base';
import { attempt } from '../values/value-context';
import { writtenIn, type ModeChoice } from './declaration';
import { Evaluation, type Scope } from './evaluation';
import { inEveryMode } from './explore';

export type RemSetting = Pick<Config, 'remBase' | 'remToken' | 'bareNumber'>;

/** What a rem is: one number, or one for each mode if the config names a token that varies. */
export function remScope(
  { remBase, remToken: path }: RemSetting,
  plain: Scope,
): Pick<Scope, 'remBase' | 'remBaseIn'> {
  if (path === undefined) return { remBase };
  const baseIn = (choice: ModeChoice): number | undefined => {
    const node = writtenIn(
      plain.sources.declaration(path, choice),
      choice,
    )?.value;
    const evaluation = new Evaluation(plain, choice);
    return remBaseOf(
      node && attempt(() => evaluation.resolve({ kind: 'alias', path }, node)),
    );
  };
  const [usual = remBase, other] = new Set(inEveryMode(baseIn));
  if (other === undefined) return { remBase: usual };
  return { remBase: usual, remBaseIn: (choice) => baseIn(choice) ?? usual };
}
