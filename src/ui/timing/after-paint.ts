import { nextTask } from './next-task';

/** A frame that is out of sight on a visible page is not drawn either. */
const FRAME_OVERDUE_MS = 35;

/** Waits until the panel has been drawn. In a background tab it never is, so nothing waits. */
export async function afterPaint(): Promise<void> {
  if (!document.hidden) await nextFrame();
  await nextTask();
}

function nextFrame(): Promise<void> {
  return new Promise((resolve) => {
    const frame = requestAnimationFrame(end);
    const timer = setTimeout(end, FRAME_OVERDUE_MS);
    document.addEventListener('visibilitychange', end);
    function end(): void {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
      document.removeEventListener('visibilitychange', end);
      resolve();
    }
  });
}
