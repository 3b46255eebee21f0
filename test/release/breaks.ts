/** Sentences for people, which may be reworded. */
const PROSE = ['message', 'notes', 'title', 'reason'];

/** Lists that a later build may add to. Any other keeps its length and order. */
const GROWING = ['findings', 'warnings', 'files', 'names', 'codes', 'choices'];

const show = (value: unknown) => JSON.stringify(value)?.slice(0, 200);

function kindOf(value: unknown) {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

/** Figma holds numbers as float32, so their last digits are no promise. */
const isNear = (a: number, b: number) => Math.abs(a - b) <= Math.abs(a) * 1e-6;

function lostItems(released: unknown[], now: unknown[], place: string) {
  const unmatched = [...now];
  return released.flatMap((item) => {
    const index = unmatched.findIndex(
      (other) => breaks(item, other).length === 0,
    );
    if (index < 0) return `${place} has lost ${show(item)}`;
    unmatched.splice(index, 1);
    return [];
  });
}

/** Where a program that read the release's answer would not find the same in today's. */
export function breaks(released, now, place = '', key = ''): string[] {
  const changed = [`${place} was ${show(released)}, and is ${show(now)}`];
  if (kindOf(released) !== kindOf(now)) return changed;
  if (typeof released === 'string' && PROSE.includes(key)) return [];
  if (typeof released === 'number') return isNear(released, now) ? [] : changed;
  if (typeof released !== 'object' || !released)
    return released === now ? [] : changed;
  if (Array.isArray(released)) {
    if (GROWING.includes(key)) return lostItems(released, now, place);
    if (released.length !== now.length) return changed;
  }
  return Object.entries(released).flatMap(([name, value]) =>
    breaks(value, now[name], `${place}/${name}`, name),
  );
}

const NOTES = ['$schema', '$id', 'title', 'description', 'examples'];

/** Where today's JSON Schema refuses what the release's took, or gives it another default. */
export function narrowings(released, now, place = ''): string[] {
  if (released === false) return [];
  if (!now) return [`${place} is gone`];
  const [before, after] = [released, now].map((schema) =>
    schema === true ? {} : schema,
  );
  if (after.anyOf && !before.anyOf) {
    const { anyOf, ...shared } = after;
    const each = anyOf.map((branch) =>
      narrowings(before, { ...shared, ...branch }, place),
    );
    return each.some(({ length }) => length === 0) ? [] : each.flat();
  }
  const lacks = (all, some) => some.some((item) => !all.includes(item));

  function ofKeyword(keyword: string): string[] {
    const [was, is] = [before[keyword], after[keyword]];
    const failsIf = (narrower: boolean) =>
      narrower ? [`${place}/${keyword} was ${show(was)}, is ${show(is)}`] : [];
    if (keyword === 'default')
      return failsIf(was !== undefined && show(was) !== show(is));
    if (keyword === 'properties') {
      return Object.keys(was ?? {}).flatMap((name) =>
        narrowings(was[name], is?.[name], `${place}/${name}`),
      );
    }
    if (is === undefined || NOTES.includes(keyword)) return [];
    if (['items', 'additionalProperties', 'propertyNames'].includes(keyword))
      return narrowings(was ?? true, is, `${place}/${keyword}`);
    if (keyword === 'required') return failsIf(lacks(was ?? [], is));
    if (was === undefined) return failsIf(true);
    if (keyword === 'enum' || keyword === 'type')
      return failsIf(lacks([is].flat(), [was].flat()));
    if (/^(min|exclusiveMin)/.test(keyword)) return failsIf(is > was);
    if (/^(max|exclusiveMax)/.test(keyword)) return failsIf(is < was);
    return failsIf(JSON.stringify(was) !== JSON.stringify(is));
  }
  return Object.keys({ ...before, ...after }).flatMap(ofKeyword);
}
