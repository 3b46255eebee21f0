// Loaded before the command, which has no setting for its host. Requests to
// Figma's API go to the test's stand-in, and any other request fails.
import process from 'node:process';
import { URL } from 'node:url';

const send = globalThis.fetch;
globalThis.fetch = (url, options) => {
  const { origin, pathname, search } = new URL(url);
  if (origin !== 'https://api.figma.com')
    throw new Error(`The command called ${origin}`);
  return send(process.env.FIGMA_STAND_IN + pathname + search, options);
};
