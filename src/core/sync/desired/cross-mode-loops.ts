import { graphOrder } from '../../model/data/graph-order';
import {
  aliasIds,
  isAlias,
  type VariableValue,
} from '../../figma/file/variable-value';
import { describeLoop } from '../../model/tokens/alias-loops';
import { tokenFinding } from '../../model/tokens/token-finding';
import type { DesiredVariable, Layout } from './layout';

export function aliasTargets(
  variable: DesiredVariable,
  { variables }: Pick<Layout, 'variables'>,
): DesiredVariable[] {
  const targets: DesiredVariable[] = [];
  for (const value of variable.values.values()) {
    for (const id of aliasIds(value)) {
      const target = variables.get(id);
      if (target) targets.push(target);
    }
  }
  return targets;
}

/** Follows a mode's alias until it leaves the loop, if that mode decides the way. */
function valueBeyond(
  loop: readonly DesiredVariable[],
  start: DesiredVariable,
  mode: string,
): VariableValue | undefined {
  let value = start.values.get(mode);
  for (let hops = 0; hops <= loop.length && value !== undefined; hops++) {
    const ids = aliasIds(value);
    const next = loop.find(({ key }) => ids.includes(key));
    if (!next) return value;
    if (!isAlias(value)) return undefined;
    if (next.collection === start.collection) value = next.values.get(mode);
    else if (next.values.size === 1) [value] = next.values.values();
    else return undefined;
  }
  return undefined;
}

/** Replaces one variable's aliases into a loop by the values that they lead to. */
function inline(
  variable: DesiredVariable,
  loop: readonly DesiredVariable[],
  layout: Layout,
): boolean {
  const replacements = [];
  for (const [mode, value] of variable.values) {
    const target = loop.find(({ key }) => aliasIds(value).includes(key));
    if (!target) continue;
    const beyond = valueBeyond(loop, variable, mode);
    if (beyond === undefined) return false;
    replacements.push({ mode, beyond, target });
  }
  for (const { mode, beyond, target } of replacements) {
    variable.values.set(mode, beyond);
    variable.written.set(mode, { value: { kind: 'alias', path: target.path } });
    const { token } = variable;
    const message = `${token.path} and ${target.token.path} alias each other in different modes, which Figma may refuse. In ${mode}, ${token.path} gets the value instead of the alias.`;
    const finding = tokenFinding(token, 'ALIAS_INLINED', 'warning', message);
    layout.findings.push({ ...finding, mode });
  }
  return replacements.length > 0;
}

/**
 * Nobody knows whether Figma takes A→B in one mode and B→A in another for a
 * cycle, so no layout holds one. Real loops are left out before this runs.
 */
export function breakCrossModeLoops(layout: Layout): void {
  const targetsOf = (variable: DesiredVariable): DesiredVariable[] =>
    variable.leftOut ? [] : aliasTargets(variable, layout);
  const holds = (loop: DesiredVariable[]): boolean =>
    loop.every((variable, index) =>
      targetsOf(variable).some((to) => to === loop[(index + 1) % loop.length]),
    );

  // Inlining can make new loops. After this many rounds the rest are left out.
  for (let rounds = 16; ; rounds--) {
    const { loops } = graphOrder(layout.variables.values(), targetsOf);
    if (loops.length === 0) return;
    for (const loop of loops) {
      if (!holds(loop)) continue;
      const lastFirst = rounds > 0 ? [...loop].reverse() : [];
      if (lastFirst.some((variable) => inline(variable, loop, layout)))
        continue;
      const message = `These aliases form a loop across modes, which Figma may refuse: ${describeLoop(loop.map(({ token }) => token.path))}. Give one of them a value.`;
      for (const each of loop) {
        each.leftOut = tokenFinding(
          each.token,
          'ALIAS_CYCLE',
          'error',
          message,
        );
      }
    }
  }
}
