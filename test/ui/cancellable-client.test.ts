import { expect, test } from 'vitest';
import { createClient } from '../../src/core/features/protocol/client';
import { cancellableClient } from '../../src/ui/sandbox/cancellable-client';

test('a cancel between two calls keeps the second from being sent', async () => {
  const sent: unknown[] = [];
  const client = cancellableClient(
    createClient({ send: (message) => sent.push(message), subscribe() {} }),
  );
  client.cancel();
  await expect(client.call('apply', { count: 1 })).rejects.toMatchObject({
    code: 'CANCELLED',
  });
  expect(sent).toMatchObject([{ method: 'cancel' }]);
});
