import { isModeName } from '../../modes/sibling-groups';
import type { ObjectNode } from '../../parse/tree';
import type { CodeValue, ObjectValue } from '../javascript/code-value';
import type { Root } from './exported-roots';

/** What a token's object has beside its value. */
const DETAIL =
  /^(\$\w+|value|type|description|comment|name|attributes|themeable|deprecated|category)$/;

/** The objects with a `value` or `$value`, and how many values lie outside them. */
export function surveyOf(top: CodeValue): {
  tokens: ObjectValue[];
  strays: number;
} {
  const survey = { tokens: [] as ObjectValue[], strays: 0 };
  const values = new Set([top]);
  for (const value of values) {
    if (value.kind === 'scalar') survey.strays++;
    if (value.kind !== 'object') continue;
    const { members } = value;
    if ((members.has('$value') || members.has('value')) && !members.has('unit'))
      survey.tokens.push(value);
    else
      for (const [name, member] of members)
        if (!name.startsWith('$')) values.add(member.value);
  }
  return survey;
}

export function holdsTokenObjects({ value }: Root): boolean {
  const { tokens, strays } = surveyOf(value);
  return tokens.length > strays;
}

/** Leaves out each export that only gathers those of other files. Its keys name the ones that have no name. */
export function withoutGatherers(roots: readonly Root[]): Root[] {
  const tokensOf = new Map(
    roots.map((root) => [root, surveyOf(root.value).tokens]),
  );
  const writers = roots.filter((root) =>
    tokensOf.get(root)?.some(({ place }) => place.file === root.file),
  );
  const written = new Set(writers.flatMap((root) => tokensOf.get(root) ?? []));
  const gatherers = roots.filter(
    (root) =>
      !writers.includes(root) &&
      tokensOf.get(root)?.every((token) => written.has(token)),
  );
  const keys = new Map(
    gatherers.flatMap(({ value }) =>
      value.kind === 'object'
        ? Array.from(
            value.members,
            ([key, member]) => [member.value, key] as const,
          )
        : [],
    ),
  );
  return roots
    .filter((root) => !gatherers.includes(root))
    .map((root) => {
      const { name, value } = root;
      const key = keys.get(value);
      const isNamed =
        key === undefined ||
        (name !== '' && !root.isDefault) ||
        isModeName(key) ||
        (value.kind === 'object' && value.members.has(key));
      return isNamed
        ? root
        : { ...root, name: key, group: key, isDefault: false };
    });
}

/** Among plain values, `{ value, type }` is one token and no group. */
export function unwrapTokenObjects({ members }: ObjectNode): void {
  for (const [key, member] of members) {
    if (member.kind !== 'object') continue;
    const value = member.members.get('$value') ?? member.members.get('value');
    if (value && [...member.members.keys()].every((name) => DETAIL.test(name)))
      members.set(key, value);
    else unwrapTokenObjects(member);
  }
}
