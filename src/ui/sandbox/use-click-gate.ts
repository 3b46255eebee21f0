import { useCallback, useEffect, useRef } from 'preact/hooks';

const PRESS_ENDS = ['pointerup', 'pointercancel', 'blur'];

/**
 * Gives a wait for the end of any click in progress. The press that focuses the
 * panel also refreshes it, and its target must not move before it is released.
 */
export function useClickGate(): () => Promise<void> {
  const released = useRef(Promise.resolve());
  useEffect(() => {
    let release = (): void => undefined;
    const press = (): void => {
      release();
      released.current = new Promise((resolve) => (release = resolve));
    };
    // The click follows `pointerup` in the same task, so a timer runs after it.
    const lift = (): void => void setTimeout(release);
    window.addEventListener('pointerdown', press);
    for (const type of PRESS_ENDS) window.addEventListener(type, lift);
    return () => {
      window.removeEventListener('pointerdown', press);
      for (const type of PRESS_ENDS) window.removeEventListener(type, lift);
    };
  }, []);
  return useCallback(() => released.current, []);
}
