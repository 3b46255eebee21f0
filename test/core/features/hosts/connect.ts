import { onTestFinished } from 'vitest';
import { RepoClient } from '../../../../src/core/features/hosts/client/repo-client';
import type { RepoLocation } from '../../../../src/core/features/hosts/location';
import {
  textFile,
  type InputFile,
} from '../../../../src/core/formats/input/input-file';
import { startStandIn, type StandInOptions } from './stand-in';

export const LOCATION: RepoLocation = {
  owner: 'acme',
  repo: 'design',
  folder: 'tokens',
};

export const GITLAB = { kind: 'gitlab', url: 'https://gitlab.com' } as const;

export const filesOf = (texts: Record<string, string>) =>
  Object.entries(texts).map(([path, text]) => textFile(path, text));

export const textsOf = (files: InputFile[] = []) =>
  Object.fromEntries(
    files.map(({ path, bytes }) => [path, Buffer.from(bytes).toString()]),
  );

/** Null deletes a file. */
export const changeOf = (texts: Record<string, string | null>) => ({
  changed: Object.entries(texts).map(([path, text]) => ({
    ...textFile(`design/${path}`, text ?? ''),
    ...(text === null && { isRemoved: true as const }),
  })),
  title: 'Update tokens',
  body: 'Notes',
});

/** A stand-in that lasts for one test, and clients with and without a token. */
export async function connect(options: Partial<StandInOptions> = {}) {
  const files = filesOf({
    'README.md': 'Read me',
    'tokens/a.json': 'a1',
    'tokens/b.json': 'b1',
    'tokens/c.json': 'c1',
    'tokens/package.json': '{}',
  });
  const github = await startStandIn({ files, ...options });
  onTestFinished(github.close);
  const { fetch, token, requests } = github;
  return {
    github,
    git: github.repository,
    client: new RepoClient({
      fetch,
      tokenFor: () => token,
      ownHosts: [new URL(github.url).origin],
    }),
    visitor: new RepoClient({ fetch, tokenFor: () => undefined }),
    sent: (pattern: RegExp) =>
      requests.filter(({ method, url }) => pattern.test(`${method} ${url}`)),
  };
}
