import { useEffect, useState } from 'preact/hooks';
import { sameData } from '../../core/model/data/same-data';
import type { RepoLocation } from '../../core/features/hosts/location';
import type { Client } from '../../core/features/protocol/client';
import { errorData } from '../../core/model/findings/method-error';

export type StoredLocation = RepoLocation & { brand?: string };

interface Stored {
  location?: StoredLocation;
  /** Why the file could not give or keep the location. */
  warning?: string;
}

/** Where this Figma file's tokens live; undefined until the file has been asked. */
export function useStoredLocation(
  client: Client,
): [Stored | undefined, (location?: StoredLocation) => void] {
  const [stored, setStored] = useState<Stored>();
  useEffect(() => {
    void client.call('get_repository', {}).then(
      ({ location, finding }) =>
        setStored({ location, warning: finding?.message }),
      (error) => setStored({ warning: errorData(error).message }),
    );
  }, [client]);

  function store(location?: StoredLocation): void {
    if (sameData(location, stored?.location) && !stored?.warning) return;
    setStored({ location });
    client.call('set_repository', { location }).catch((error) => {
      const { code, message } = errorData(error);
      // Someone who may only view can still compare, and is told so elsewhere.
      if (code !== 'READ_ONLY') setStored({ location, warning: message });
    });
  }
  return [stored, store];
}
