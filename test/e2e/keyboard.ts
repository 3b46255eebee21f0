import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { panelFrame } from './open-preview';

const MOST_STOPS = 30;

/** The role and name of what has the focus, and whether a sighted user can tell. */
function describeFocus() {
  const focused = document.activeElement as HTMLElement;
  if (!document.hasFocus() || focused === document.body) return undefined;
  const name = focused.ariaLabel ?? focused.innerText.replace(/\s+/g, ' ');
  // A checkbox is unseen, and the box after it has the ring.
  const drawn = focused.matches('[type=checkbox]')
    ? focused.nextElementSibling
    : focused;
  const { top, bottom } = drawn.getBoundingClientRect();
  const inView = bottom > 0 && top < innerHeight;
  return {
    text: `${focused.role ?? focused.localName} ${name}`,
    isShown: inView && getComputedStyle(drawn).outlineStyle !== 'none',
  };
}

/** Works the panel with keys only. Each stop on the way must show its focus. */
export function keyboardOf(page: Page) {
  const focus = () => panelFrame(page).evaluate(describeFocus);

  async function press(...keys: string[]) {
    for (const key of keys) await page.keyboard.press(key);
  }

  async function tabTo(start: string, key: 'Tab' | 'Shift+Tab' = 'Tab') {
    const passed: string[] = [];
    while (passed.length < MOST_STOPS) {
      await press(key);
      const now = await focus();
      if (now) expect(now).toMatchObject({ isShown: true });
      if (now?.text.startsWith(start)) return;
      passed.push(now?.text ?? 'outside');
    }
    throw new Error(`${key} did not reach "${start}": ${passed.join(', ')}`);
  }

  async function expectFocus(text: string) {
    await expect
      .poll(async () => (await focus())?.text, {
        timeout: 10_000,
        interval: 20,
      })
      .toContain(text);
  }
  return { press, tabTo, expectFocus };
}
