import { EventEmitter } from 'node:events';
import { expect, it, onTestFinished, vi } from 'vitest';
import { forwardProgress } from '../../../src/cli/mcp/forward-progress';
import { PluginLink } from '../../../src/cli/mcp/plugin-link';

function useFakeClock() {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
}

it('sends a rising number though each phase counts afresh, and not for every slice', () => {
  useFakeClock();
  const sent = [];
  const sendNotification = async ({ params }) => void sent.push(params);
  const report = forwardProgress({
    _meta: { progressToken: 0 },
    sendNotification,
  });
  report({ phase: 'reading', done: 250, total: 900 });
  report({ phase: 'reading', done: 500, total: 900 });
  vi.advanceTimersByTime(1000);
  report({ phase: 'reading', done: 750, total: 900 });
  report({ phase: 'checking', done: 3, total: 0 });
  forwardProgress({ sendNotification })({
    phase: 'reading',
    done: 1,
    total: 2,
  });
  expect(sent).toEqual([
    { progressToken: 0, progress: 1, message: 'reading 250 of 900' },
    { progressToken: 0, progress: 2, message: 'reading 750 of 900' },
    { progressToken: 0, progress: 3, message: 'checking' },
  ]);
});

it('waits for as long as the plugin reports progress, and no longer', async () => {
  useFakeClock();
  const socket = Object.assign(new EventEmitter(), {
    send: vi.fn(),
    ping: () => socket.emit('pong'),
  });
  const onProgress = vi.fn();
  const onFailure = vi.fn();
  new PluginLink(socket)
    .call('audit_coverage', {}, onProgress)
    .catch(onFailure);
  const { id } = JSON.parse(socket.send.mock.calls[0][0]);
  for (let done = 0; done < 5; done++) {
    await vi.advanceTimersByTimeAsync(40_000);
    const progress = { phase: 'reading', done, total: 5 };
    socket.emit('message', JSON.stringify({ id, progress }));
  }
  expect(onProgress).toHaveBeenCalledTimes(5);
  expect(onFailure).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(60_000);
  expect(onFailure.mock.calls).toMatchObject([
    [{ code: 'PLUGIN_DISCONNECTED' }],
  ]);
});
