import type { ChildNode, Container, Declaration } from 'postcss';
import type { Place } from '../../../model/findings/finding';
import type { Frame } from './follow-block';
import { nameKey } from './parse-expression';
import type { SassUnknown, SassValue } from './sass-value';
import { SheetScope } from './sheet-scope';
import { nameIn } from './sheets';

export interface Assignment {
  namespace?: string;
  name: string;
  /** The value, without its flags. */
  text: string;
  isDefault: boolean;
  isGlobal: boolean;
}

const FLAGS = /(?:!\s*(?:default|global)\s*)+$/;

export function placeOf(file: string, node: ChildNode): Place {
  const { line = 1, column = 1 } = node.source?.start ?? {};
  return { file, line, column };
}

/** Undefined for a property. */
export function assignmentIn({
  prop,
  value,
  raws,
}: Declaration): Assignment | undefined {
  const [, namespace, name] = /^(?:([\w-]+)\.)?\$(.+)$/.exec(prop) ?? [];
  if (!name) return undefined;
  const [flags = ''] = FLAGS.exec(value.slice(-40)) ?? [];
  // With its comments, so that the keys of a map keep their lines.
  const written = raws.value?.raw ?? value;
  const end = flags ? written.lastIndexOf(flags.trimEnd()) : written.length;
  return {
    namespace,
    name,
    text: end < 0 ? value.slice(0, -flags.length) : written.slice(0, end),
    isDefault: flags.includes('default'),
    isGlobal: flags.includes('global'),
  };
}

/** `make` is asked only if the variable is to have a new value. */
export function assign(
  { namespace, name, isDefault, isGlobal }: Omit<Assignment, 'text'>,
  scope: SheetScope,
  place: Place,
  make: () => SassValue,
): void {
  const key = nameKey(name);
  const owner = isGlobal ? scope.module : scope;
  const seen = owner.find('variables', key, namespace);
  let variable = namespace ? seen : owner.assignable(key);
  if (!isDefault || !seen || seen.value.kind === 'null') {
    const value = { ...make(), id: `${place.file} ${key}` };
    if (variable) {
      Object.assign(variable, { value, place, isDefault });
    } else if (!namespace) {
      variable = { name, value, place, isDefault, declaredIn: new Map() };
      owner.members.variables.set(key, variable);
    }
  }
  if (!namespace) variable?.declaredIn.set(place.file, place);
}

type Block = ChildNode & Container;

/** A mixin may be included thousands of times. */
const EFFECTS = new WeakMap<
  Block,
  { assignments: Assignment[]; includes: Set<string> }
>();

function effectsOf(block: Block): {
  assignments: Assignment[];
  includes: Set<string>;
} {
  const known = EFFECTS.get(block);
  if (known) return known;
  const effects = {
    assignments: [] as Assignment[],
    includes: new Set<string>(),
  };
  const visit = (node: ChildNode): void => {
    const assignment = node.type === 'decl' && assignmentIn(node);
    if (assignment) effects.assignments.push(assignment);
    if (node.type === 'atrule' && node.name === 'include')
      effects.includes.add(nameIn(node));
  };
  visit(block);
  block.walk(visit);
  EFFECTS.set(block, effects);
  return effects;
}

/**
 * Marks as unknown what a block that is not followed may assign. In a rule or
 * a mixin, only `!global` reaches the variables outside.
 */
export function skipBlock(
  block: Block,
  { scope, budget, styles }: Pick<Frame, 'scope' | 'budget' | 'styles'>,
  cause: SassUnknown,
  reach: 'all' | 'global',
): void {
  const blocks = new Map([[block, scope]]);
  for (const [each, outer] of blocks) {
    const { assignments, includes } = effectsOf(each);
    budget.spend(
      cause.place,
      1 + includes.size + Math.floor(assignments.length / 10),
    );
    for (const assignment of assignments) {
      if (!assignment.isGlobal && (reach !== 'all' || each !== block)) continue;
      assign(assignment, new SheetScope(outer), cause.place, () => cause);
      styles?.calls.forget();
    }
    for (const included of includes) {
      const [name = '', namespace] = included.split('.').reverse();
      const mixin = outer.find('mixins', name, namespace);
      if (mixin) blocks.set(mixin.rule, mixin.scope);
    }
  }
}
