export const MAX_MODE_NAME_LENGTH = 40;

/** A path's last segment when the token is its group's own value. */
export const ROOT = '$root';

/** The group that holds helper variables. */
export const HELPER_GROUP = '_lockstep';

// Figma refuses dots and braces. It may refuse `$` and empty or padded groups.
const REFUSED_IN_NAME = /[.{}$]|^[\s/]|[\s/]$|[\s/]\/|\/\s|^$/;

function replaceBraces(text: string): string {
  return text.replace(/\./g, '_').replace(/\{/g, '(').replace(/\}/g, ')');
}

export function isLegalName(name: string): boolean {
  return !REFUSED_IN_NAME.test(name);
}

/** The nearest variable name that Figma accepts. */
export function legalName(name: string): string {
  if (isLegalName(name)) return name;
  return replaceBraces(name)
    .replace(/\$/g, '_')
    .split('/')
    .map((group) => group.trim() || '_')
    .join('/');
}

/** The nearest token or group name that DTCG accepts. */
export function legalSegment(segment: string): string {
  if (segment === ROOT || /^[^$.{}][^.{}]*$/.test(segment)) return segment;
  return replaceBraces(segment).replace(/^\$|^$/, '_');
}

/** The path under which a token is recorded and exported. */
export function legalPath(segments: readonly string[]): string {
  return segments.map(legalSegment).join('.');
}

export function variableName(segments: readonly string[]): string {
  const named = segments.filter((segment) => segment !== ROOT);
  return legalName(named.join('/') || 'root');
}

export function legalModeName(name: string): string {
  if (name.length <= MAX_MODE_NAME_LENGTH) return name;
  // Long names tend to differ at their ends, so the middle goes.
  const head = name.slice(0, 19).replace(/[\ud800-\udbff]$/, '');
  const tail = name.slice(-20).replace(/^[\udc00-\udfff]/, '');
  return `${head}…${tail}`;
}
