import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { emptyFile } from '../../src/simulator/saved-file/rest-file';
import { openPlugin } from '../../src/simulator/sandbox/open-plugin';
import { USUAL } from './theme-file';

async function open(main, file = emptyFile(USUAL)) {
  const plugin = await openPlugin(file, {
    main: `figma.showUI(__html__); ${main}`,
    ui: 'panel',
  });
  onTestFinished(() => plugin.close());
  const next = () => new Promise((resolve) => plugin.subscribe(resolve));
  return { plugin, file, next };
}

/** What the body of an async function returns in the sandbox, or its error. */
async function run(body) {
  const { next } = await open(`
    const theme = figma.variables.createVariableCollection('Theme');
    const gap = figma.variables.createVariable('gap', theme, 'FLOAT');
    const mode = theme.defaultModeId;
    (async () => { ${body} })().then(
      (result) => figma.ui.postMessage(result),
      (error) => figma.ui.postMessage(error instanceof Error && error.message),
    );`);
  return next();
}

describe('the guest', () => {
  it.each([
    'globalThis',
    'window',
    'document',
    'structuredClone',
    'Object.hasOwn',
    'TextEncoder',
    'URL',
    'crypto',
    'performance',
    'queueMicrotask',
    'console.debug',
  ])('has no %s', async (name) =>
    expect(await run(`return typeof ${name}`)).toBe('undefined'),
  );

  it.each([
    ['undeclared = 1', 'is not defined'],
    ['gap.id = "x"', 'no setter'],
    ['gap.name = "a.b"', 'in set_name: invalid variable name'],
    ['gap.setValueForMode(mode, NaN)', 'received NaN'],
    ['gap.setValueForMode(mode, 1 / 0)', 'failed validation'],
    ['gap.description = undefined', 'received undefined'],
    [
      'figma.variables.createVariable("a", { id: theme.id }, "FLOAT")',
      'Expected a collection',
    ],
    [
      'await figma.variables.importVariableByKeyAsync("x")',
      'in importVariableByKeyAsync:',
    ],
    ['figma.currentUser', 'figma.currentUser is not modelled'],
    ['gap.extra = 1', 'variable.extra is not modelled'],
    ['new Function("")', 'not modelled'],
    [
      'figma.ui.postMessage({ a: figma.mixed })',
      'in postMessage: Cannot unwrap symbol',
    ],
    [
      'figma.ui.postMessage({ a() {} })',
      'in postMessage: Cannot unwrap function',
    ],
    ['figma.ui.postMessage(new Map())', 'in postMessage: Cannot unwrap map'],
    ['figma.ui.postMessage(gap)', 'unverified'],
    ['const a = []; a.push(a); figma.ui.postMessage(a)', 'in postMessage:'],
    ['(function again() { again() })()', 'stack overflow'],
  ])('gets an error for %s', async (body, error) => {
    expect(await run(body)).toContain(error);
  });

  it.each([
    ['gap.valuesByMode === gap.valuesByMode', false],
    ['figma.mixed === figma.mixed', true],
    ['(await figma.variables.getVariableByIdAsync(gap.id)).name', 'gap'],
    ['new (class { a = 1; b() {} })()', { a: 1 }],
    ['[figma.editorType, figma.mode, figma.command]', ['figma', 'default', '']],
  ])('evaluates %s', async (expression, value) => {
    expect(await run(`return ${expression}`)).toEqual(value);
  });

  it.each([
    ['\n"import (x)"', 'possible import expression rejected around line 2'],
    ['// import /* x', 'possible import expression rejected around line 1'],
    ['import x from "y"', /expecting|unexpected/i],
    ['throw new Error("at start")', 'at start'],
  ])('does not load %j', async (main, error) => {
    await expect(openPlugin(emptyFile(), { main })).rejects.toThrow(error);
  });
});

describe('a running plugin', () => {
  it('carries messages both ways unchanged', async () => {
    const { plugin, next } = await open(
      `figma.ui.on('message', (it) => figma.ui.postMessage(it))`,
    );
    const message = {
      numbers: [NaN, -Infinity, -0, undefined, null],
      text: ' a\0\uD800😀\n',
      bytes: new Uint8Array([0, 255]),
      date: new Date(5),
      tagged: { $: 'undefined' },
    };
    plugin.send(message);
    expect(await next()).toStrictEqual(message);
  });

  it('counts reads, writes and undo steps, and fails the chosen write once', async () => {
    const { plugin, file, next } =
      await open(`figma.ui.onmessage = async () => {
      const errors = [];
      for (const name of 'abc') {
        try { figma.variables.createVariableCollection(name).name; }
        catch (error) { errors.push(error.message); }
      }
      figma.commitUndo();
      figma.commitUndo();
      await figma.clientStorage.setAsync('a', 1);
      figma.ui.resize(10, 500);
      figma.ui.postMessage(errors);
    }`);
    plugin.failWrite(2, 'Boom');
    plugin.send('go');
    expect(await next()).toEqual(['in createVariableCollection: Boom']);
    expect([...file.collections.values()].map(({ name }) => name)).toEqual([
      'a',
      'c',
    ]);
    const { counts, undoSteps, html, size } = plugin;
    expect({ counts, undoSteps, html, size }).toEqual({
      counts: { reads: 2, writes: 3 },
      undoSteps: 1,
      html: 'panel',
      size: { width: 70, height: 500 },
    });
  });

  it('stops at once when a listener closes it', async () => {
    const { plugin, file } = await open(`setInterval(() => {
      figma.variables.createVariableCollection('c');
      setTimeout(() => figma.variables.createVariableCollection('late'), 10);
      figma.ui.postMessage('progress');
    }, 0)`);
    const size = await new Promise((resolve) =>
      plugin.subscribe(() => {
        plugin.close();
        resolve(file.collections.size);
      }),
    );
    await sleep(30);
    expect(file.collections.size).toBe(size);
  });

  it('delivers its last message before it closes itself', async () => {
    const { plugin, next } = await open(
      `figma.ui.postMessage('bye'); figma.closePlugin()`,
    );
    expect(await next()).toBe('bye');
    await expect.poll(() => plugin.closed).toBe(true);
  });

  it('counts awaiting the API as one run', async () => {
    const { plugin, next } = await open(`figma.ui.onmessage = async () => {
      for (const end = Date.now() + 60; Date.now() < end; ) await figma.clientStorage.keysAsync();
      figma.ui.postMessage('done');
    }`);
    plugin.send('go');
    await next();
    expect(plugin.longestRunMs).toBeGreaterThan(50);
  });

  it('can be closed after its memory grew in a job', async () => {
    expect(await run(`await 0; return new Uint8Array(64 << 20).length`)).toBe(
      64 << 20,
    );
  });

  it.each([
    '() => { throw new Error("lost") }',
    'async () => { await 0; throw new Error("lost") }',
    '() => { setTimeout(() => { throw new Error("lost") }) }',
    '() => { Promise.resolve().then(() => { throw new Error("lost") }) }',
    '() => { figma.variables.importVariableByKeyAsync("lost") }',
  ])('reports the failure of %s', async (handler) => {
    const { plugin } = await open(`figma.ui.onmessage = ${handler}`);
    plugin.send('go');
    const error = await new Promise((resolve) => plugin.onCrash(resolve));
    expect(error.message).toContain('lost');
  });

  it('does not report a rejection that is handled', async () => {
    const { plugin, next } = await open(`figma.ui.onmessage = async () => {
      const fail = () => figma.variables.importVariableByKeyAsync('x');
      try { await fail(); } catch {}
      try { await Promise.all([fail(), fail()]).finally(() => {}); } catch {}
      await (async () => fail())().catch(() => {});
      setTimeout(() => figma.ui.postMessage('done'), 20);
    }`);
    const crashes = [];
    plugin.onCrash((error) => crashes.push(error));
    plugin.send('go');
    await next();
    expect(crashes).toEqual([]);
  });
});
