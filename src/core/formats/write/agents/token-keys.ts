import { ROOT } from '../../../model/tokens/variable-names';
import type { Finding } from '../../../model/findings/finding';
import { tokenFinding } from '../../../model/tokens/token-finding';
import type { Token } from '../../../model/tokens/token-set';

const NOT_KEPT = /[^\p{L}\p{N}\p{M}\p{Extended_Pictographic}_-]+/u;

/** A token's names, free of punctuation, and without a top group that repeats its section. */
export function keyParts({ segments }: Token, section: RegExp): string[] {
  const parts = segments
    .filter((segment) => segment !== ROOT)
    .map((segment) => segment.split(NOT_KEPT).filter(Boolean).join('-') || '_');
  const repeats = parts.length > 1 && section.test(parts[0] ?? '');
  return repeats ? parts.slice(1) : parts;
}

/** Top groups that say no more than the section does. */
export const SECTION_NAMES = {
  color: /^colou?rs?$/i,
  typography: /^typography$/i,
  font: /^fonts?$/i,
  spacing: /^(space|spacing)$/i,
  radius: /^(radius|radii|rounded|border-?radius)$/i,
  shadow: /^shadows?$/i,
  breakpoint: /^breakpoints?$/i,
  border: /^borders$/i,
  component: /^(components?|comp)$/i,
};

/** Of the entries that share an identifier the first stays, and each other is an error. */
export function withoutCollisions<T extends { token: Token; id: string }>(
  entries: readonly T[],
  file: string,
): { entries: T[]; findings: Finding[] } {
  const owners = new Map<string, T>();
  const findings: Finding[] = [];
  for (const entry of entries) {
    const { token, id } = entry;
    const owner = owners.get(id);
    if (!owner) {
      owners.set(id, entry);
      continue;
    }
    const message = `${owner.token.path} and ${token.path} would both be ${id} in ${file}, so the second is not written. Rename one of them.`;
    findings.push(
      tokenFinding(token, 'IDENTIFIER_COLLISION', 'error', message),
    );
  }
  return { entries: [...owners.values()], findings };
}
