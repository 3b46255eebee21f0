import { groupBy } from '../../../model/data/group-by';
import { NESTED_MODES } from '../../read/css/stylesheet';
import type { Declaration } from './css-declarations';

export const GENERATED = 'Written by Lockstep. Edit the tokens, not this file.';

export function block(head: string, body: string): string {
  const lines = body.split('\n').map((line) => line && `  ${line}`);
  return `${head} {\n${lines.join('\n')}\n}`;
}

/** A stylesheet of the sections that are not empty. */
export function stylesheet(...sections: string[]): string {
  const kept = [`/* ${GENERATED} */`, ...sections].filter(
    (section) => section !== '',
  );
  return `${kept.join('\n\n')}\n`;
}

function rules(declarations: readonly Declaration[]): string[] {
  const ranked = [...declarations].sort((a, b) => a.rank - b.rank);
  return Array.from(
    groupBy(ranked, (declaration) => declaration.selector),
    ([selector, members]) => {
      const lines = members.flatMap(({ name, value, note }) => [
        ...(note ? [`/* ${note} */`] : []),
        `${name}: ${value};`,
      ]);
      return block(selector, lines.join('\n'));
    },
  );
}

export function cssRules(declarations: readonly Declaration[]): string {
  const plain = rules(
    declarations.filter((declaration) => !declaration.forNesting),
  );
  const nesting = rules(
    declarations.filter((declaration) => declaration.forNesting),
  );
  if (nesting.length === 0) return plain.join('\n\n');
  // The condition always holds. It keeps tools that read tokens out of these rules.
  const guarded = block(`@supports ${NESTED_MODES}`, nesting.join('\n\n'));
  const note = '/* For elements that switch one collection inside another. */';
  return [...plain, `${note}\n${guarded}`].join('\n\n');
}
