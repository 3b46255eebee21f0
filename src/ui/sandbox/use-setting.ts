import { useEffect, useState } from 'preact/hooks';
import type { Client } from '../../core/features/protocol/client';

/**
 * A personal choice that outlives the panel; undefined until it has been read.
 * `parse` gives the default for anything it does not know. Storage that fails
 * only costs the memory of the choice, so it is not reported.
 */
export function useSetting<Value>(
  client: Client,
  key: string,
  parse: (stored: unknown) => Value,
): [Value | undefined, (value: Value) => void] {
  const [value, setValue] = useState<Value>();
  useEffect(() => {
    void client
      .call('get_setting', { key })
      .catch(() => ({ value: undefined }))
      .then((stored) => setValue((now) => now ?? parse(stored.value)));
  }, [client, key, parse]);

  function choose(next: Value): void {
    setValue(next);
    client.call('set_setting', { key, value: next }).catch(() => undefined);
  }
  return [value, choose];
}
