import { expect, it } from 'vitest';
import { load } from '../../core/features/understanding/load';
import { exportFrom } from '../../core/sync/export/exporting';
import { BLUE, openSession, RED } from '../../figma-session';
import { nest, resolver, typed } from '../../token-files';
import {
  contentOf,
  driftOf,
  exportOf,
  statesOf,
  tokenFiles,
} from '../file-views';
import { asJson, everyKind, REASON, scale } from './inputs';
import { writeFixture } from './write-fixture';

/**
 * Saves the file with what this build makes of it. `tokensAt(0)` is in step with
 * the file. `holds` are texts that its records must have, or it would pin nothing.
 */
async function record(name, figma, tokensAt, edit, holds: string[]) {
  const { maxModes } = figma.file.behaviour;
  const [tokens, changedTokens] = [tokensAt(0), tokensAt(1)];
  await figma.client.call('set_repository', {
    location: {
      owner: 'acme',
      repo: 'design',
      branch: 'next',
      folder: 'tokens',
      brand: 'sea',
    },
  });
  const file = figma.saved();
  const text = JSON.stringify(file).replaceAll('\\"', '"');
  expect(holds.filter((part) => !text.includes(part))).toEqual([]);

  const open = () => openSession({ maxModes }, file);
  const changed = await open();
  await changed.push(tokenFiles(changedTokens));
  const released = {
    repository: (await figma.client.call('get_repository', {})).location,
    drift: await driftOf(await open(), tokens),
    states: await statesOf(await open()),
    exported: await exportOf(await open()),
    afterChange: contentOf(changed),
  };
  const fixture = { maxModes, tokens, changedTokens, edit, released, file };
  writeFixture(`files/${name}`, fixture);
}

const keys = (names: string) => names.split(' ').map((name) => `"${name}":`);

it('records every type of token, styles, a move and fallbacks', async () => {
  const figma = await openSession();
  await figma.push(tokenFiles(everyKind(0, { moved: false })));
  await figma.push(tokenFiles(everyKind()));
  const edit = { variable: 'radius/md', textStyle: 'text/heading' };
  await record('every-kind', figma, everyKind, edit, [
    ...keys('text_style.ledger effect_style.ledger paint_style.ledger'),
    ...keys('moved variant helper written percent part home tokenId'),
    ...keys('deprecated extensions fallbackReason fallback fillers'),
    'DROP_SHADOW',
  ]);
});

it('records a ledger of several shards', async () => {
  const figma = await openSession();
  const tokensAt = (step) => scale([...'abcdefgh'], 44, step);
  await figma.push(tokenFiles(tokensAt(0)));
  const edit = { variable: 'n43' };
  await record('shards', figma, tokensAt, edit, keys('ledger.0 ledger.1'));
});

it.each([
  ['picked-modes', { kind: 'only', modes: ['c', 'a'] }],
  ['split-modes', { kind: 'split' }],
])('records a fitted collection: %s', async (name, fit) => {
  const figma = await openSession({ maxModes: 2 });
  const tokensAt = (step) => scale([...'abc'], 2, step);
  const fits = new Map([['scale', fit]]);
  await figma.push(tokenFiles(tokensAt(0)), { fits });
  const edit = { variable: 'scale:n1' };
  await record(name, figma, tokensAt, edit, [`"kind":"${fit.kind}"`]);
});

it('records a file that designers and agents have worked in', async () => {
  const figma = await openSession();
  figma.addCollection('theme', ['light', 'dark', 'print']);
  figma.addVariable('theme', 'adopted', 'COLOR', RED, BLUE, RED);
  figma.addVariable('theme', 'by hand', 'FLOAT', 3, 3, 5);
  const numbers = (n) => ({ gap: n, edited: 2, ensured: 3, renamed: 4 });
  const tokensAt = (step) =>
    asJson(
      resolver(null, {
        theme: {
          light: { adopted: '#ff0000', ...numbers(1 + step) },
          dark: { adopted: step ? '#0000cc' : '#0000ff', ...numbers(5) },
        },
      }),
    );
  await figma.push(tokenFiles(tokensAt(0)));
  figma.edit('edited', 20, 'dark');
  figma.variable('renamed').name = 'called otherwise';
  const ensure = (name, values_by_mode, more = {}) =>
    figma.client.call('ensure_variable', {
      collection_id: figma.collection('theme').id,
      type: 'FLOAT',
      name,
      values_by_mode,
      ...more,
    });
  await ensure('ensured', { light: 30 });
  await ensure('agent/partial', { light: 1 });
  await ensure(
    'agent/falls',
    { light: 1 },
    { mode_coverage_required: 'opt-in-fallback', fallback_reason: REASON },
  );
  figma.collection('theme').addMode('added later');
  const holds = keys('wrote unrecorded fallback');
  await record('worked-in', figma, tokensAt, { variable: 'gap' }, holds);
});

it('records a hand-made file that took its own export back', async () => {
  const figma = await openSession();
  figma.addCollection('Brand Sizes', ['Small Screen', 'Wide']);
  figma.addVariable('Brand Sizes', 'Page Gap', 'FLOAT', 41, 8);
  const { texts } = await exportFrom(figma);
  const tokensAt = (step) =>
    Object.fromEntries(
      Object.entries(texts).map(([path, text]) => [
        path,
        JSON.parse(text.replace(/\b41\b/, String(41 + step))),
      ]),
    );
  await figma.push(tokenFiles(tokensAt(0)));
  const edit = { variable: 'Page Gap' };
  await record('round-trip', figma, tokensAt, edit, keys('prefix'));
});

it('records the expressions of Tokens Studio', async () => {
  const figma = await openSession();
  const tokensAt = (step) => ({
    'tokens.json': {
      core: nest({
        unit: typed('spacing', String(4 + step)),
        twice: typed('spacing', '{unit} * 2'),
      }),
      $themes: [],
      $metadata: { tokenSetOrder: ['core'] },
    },
  });
  await figma.push(tokenFiles(tokensAt(0)));
  const edit = { variable: 'unit' };
  await record('expressions', figma, tokensAt, edit, keys('expression'));
});

it('records how a source is read', async () => {
  const figma = await openSession();
  const tokensAt = (step) => scale([...'ab'], 2, step);
  const loaded = await load(figma, tokenFiles(tokensAt(0)));
  await loaded.pushCorrected({ bareNumber: 'px' });
  const holds = keys('reading settings folder');
  await record('corrected', figma, tokensAt, { variable: 'n1' }, holds);
});
