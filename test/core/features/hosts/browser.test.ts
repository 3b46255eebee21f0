import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { openPreview, panelFrame } from '../../../e2e/open-preview';
import { connect, filesOf, LOCATION } from './connect';

const entry = '../../../../src/core/features/hosts/client/repo-client.ts';
const bundle = buildSync({
  entryPoints: [fileURLToPath(new URL(entry, import.meta.url))],
  bundle: true,
  write: false,
  globalName: 'lockstep',
}).outputFiles[0]!.text;

// Routing skips the browser's preflights and cache; going direct meets both.
test.each(['routed', 'direct'])(
  'loads and proposes from a null origin, %s',
  async (way) => {
    const { github, git, sent } = await connect();
    const isRouted = way === 'routed';
    const { page, panel, close } = await openPreview({
      bundles: {
        main: 'figma.showUI(__html__);',
        ui: `<script>${bundle}</script><p>Loaded</p>`,
      },
      ...(isRouted ? {} : { allowedDomains: [github.origin] }),
    });
    onTestFinished(close);
    if (isRouted) await github.routeIn(page);
    await panel.getByText('Loaded').waitFor();
    const frame = panelFrame(page);
    const direct = `(url, init) => window.fetch(url.replace('https:/', '${github.origin}'), init)`;
    await frame.addScriptTag({
      content: `const send = ${isRouted ? 'window.fetch' : direct};
      const place = ${JSON.stringify(LOCATION)};
      const visitor = new lockstep.RepoClient({ fetch: send, tokenFor() {} });
      const client = new lockstep.RepoClient({ fetch: send, tokenFor: () => '${github.token}' });`,
    });
    const head = () =>
      frame.evaluate('visitor.load(place).then((state) => state.commit)');
    const propose = (byte: number) =>
      frame.evaluate(`client.load(place).then((state) => client.propose(state, {
        changed: [{ path: 'design/tokens/a.json', bytes: Uint8Array.of(${byte}) }],
        title: 'Title', body: '',
      }))`);

    expect(await frame.evaluate('origin')).toBe('null');
    expect(await head()).toBe(git.log()[0]);
    const moved = git.commit(filesOf({ 'tokens/b.json': 'b2' }));
    expect(await head()).toBe(moved);
    expect(await propose(49)).toMatchObject({ number: 1, updated: false });
    expect(await propose(50)).toMatchObject({ number: 1, updated: true });
    expect(git.read('tokens/a.json', github.pulls[0]!.head)).toBe('2');
    if (isRouted) return;
    expect(sent(/^OPTIONS/)).not.toEqual([]);
    for (const { headers } of sent(/^GET .*refs/)) {
      expect(headers['cache-control']).toBe('max-age=0');
    }
  },
);
