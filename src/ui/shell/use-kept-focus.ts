import { useLayoutEffect, useRef } from 'preact/hooks';
import { FocusTrail } from './focus-trail';

/**
 * An action often removes, hides or disables the control that began it, and the
 * browser then sends the keyboard back to the top. This keeps it nearby instead.
 * During a write, when nearly everything is inert, it waits.
 */
export function useKeptFocus(writing: boolean): void {
  const trail = useRef(new FocusTrail()).current;

  useLayoutEffect(() => {
    const record = ({ target }: FocusEvent): void => {
      if (target instanceof HTMLElement) trail.record(target);
    };
    const check = (): void => {
      trail.noteLoss();
      // The focus must never be taken from Figma's canvas.
      if (!writing && document.hasFocus()) trail.restore();
    };
    const observer = new MutationObserver(check);
    observer.observe(document.body, {
      subtree: true,
      childList: true,
      attributeFilter: ['inert', 'hidden', 'disabled'],
    });
    document.addEventListener('focusin', record);
    check();
    return () => {
      observer.disconnect();
      document.removeEventListener('focusin', record);
    };
  }, [trail, writing]);
}
