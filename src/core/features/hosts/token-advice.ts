import type { Server } from './server';

/** The least that a token needs, in the words of each host's form. */
export const SCOPES: Record<Server['kind'], { read: string; write: string }> = {
  github: {
    read: 'read access to Contents and Pull requests',
    write: 'write access to Contents and Pull requests',
  },
  gitlab: { read: 'the scope read_api', write: 'the scope api' },
  gitea: {
    read: 'read access under “repository”',
    write: 'read and write access under “repository”',
  },
};
