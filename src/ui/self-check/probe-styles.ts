import type { Probed } from '../../core/features/self-check/facts/all-facts';
import styles from './self-check.module.css';

/** Measures an element with these classes, which is on the page only meanwhile. */
function withElement<T>(
  className: string,
  measure: (style: CSSStyleDeclaration) => T,
): T {
  const element = document.body.appendChild(document.createElement('div'));
  element.className = className;
  try {
    return measure(getComputedStyle(element));
  } finally {
    element.remove();
  }
}

/** The rules of the panel's one style sheet, as text. Figma adds sheets of its own. */
function ownRules(): string[] {
  const mark = `.${styles.specimen}`;
  const sheets = [...document.querySelectorAll('style')].filter(
    ({ textContent }) => textContent?.includes(mark),
  );
  return sheets.flatMap(({ sheet }) =>
    [...(sheet?.cssRules ?? [])].map(({ cssText }) => cssText),
  );
}

function matchesIn(rules: readonly string[], pattern: RegExp): string[] {
  const names = rules.flatMap((rule) =>
    [...rule.matchAll(pattern)].map(([, name = '']) => name),
  );
  return [...new Set(names)];
}

/** A rule of the base sheet, one of the theme and one of a component, and no stray one. */
export function probeOwnStyles(): Probed<'ownStyles'> {
  const applied = withElement(
    `clipped ${styles.specimen}`,
    ({ fontSize, whiteSpace, width, display, position }) =>
      [fontSize, whiteSpace, width, display, position].join() ===
      '11px,nowrap,7px,block,absolute',
  );
  return applied ? 'applied' : 'broken';
}

export function probeClassCase(): Probed<'classCase'> {
  return withElement('CLIPPED', ({ whiteSpace }) =>
    whiteSpace === 'nowrap' ? 'ignored' : 'heeded',
  );
}

export function probeClassNames(): Probed<'classNames'> {
  const names = matchesIn(ownRules(), /\.([a-z_][\w-]*)(?=[^{}]*\{)/gi);
  const folded = names.map((name) => name.toLowerCase());
  const { length } = folded.filter(
    (name) => folded.indexOf(name) !== folded.lastIndexOf(name),
  );
  return length === 0
    ? 'distinct'
    : { answer: 'colliding', note: String(length) };
}

export function probeThemeColors(): Probed<'themeColors'> {
  const supplied = getComputedStyle(document.body);
  const missing = matchesIn(ownRules(), /var\((--figma-color-[\w-]+)/g).filter(
    (name) => supplied.getPropertyValue(name) === '',
  );
  return missing.length === 0
    ? 'supplied'
    : { answer: 'missing', note: missing.join(', ') };
}
