import { get } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { emptyFile } from '../../src/simulator/saved-file/rest-file';
import { applyEdit } from '../../src/simulator/preview/apply-edit';
import { startPreview } from '../../src/simulator/preview/server';
import { buildTable } from '../../src/simulator/preview/table';
import { themeFile } from './theme-file';

async function serve(port?: number) {
  const bundles = { main: '', ui: '', page: '' };
  const preview = await startPreview({ file: emptyFile(), bundles, port });
  onTestFinished(() => preview.close());
  return new URL(preview.url);
}

describe('the server', () => {
  it.each([
    ['127.0.0.1', '/', 200],
    ['localhost', '/file.json', 200],
    ['127.0.0.1', '/package.json', 404],
    ['other.test', '/file.json', 403],
  ])(
    'answers the Host header %s and path %s with %i',
    async (name, path, status) => {
      const url = await serve();
      const headers = { host: `${name}:${url.port}` };
      const response = await new Promise((resolve) =>
        get(new URL(path, url), { headers }, resolve),
      );
      expect(response.resume().statusCode).toBe(status);
    },
  );

  it.each([
    ['own', true],
    ['null', false],
    ['http://other.test', false],
    [undefined, false],
  ])('lets in a socket with the origin %s: %s', async (origin, allowed) => {
    const url = await serve();
    const socket = new WebSocket(`ws://${url.host}`, {
      origin: origin === 'own' ? url.origin : origin,
    });
    const opened = await new Promise((resolve) => {
      socket.on('open', () => resolve(true)).on('error', () => resolve(false));
    });
    expect(opened).toBe(allowed);
  });

  it('rejects when its port is taken', async () => {
    const { port } = await serve();
    await expect(serve(Number(port))).rejects.toThrow('EADDRINUSE');
  });
});

describe('a cell', () => {
  function type(resolvedType, text) {
    const { file, figma, add, light: modeId } = themeFile();
    const { id } = add('a', resolvedType);
    add('red', 'COLOR');
    const base = figma.variables.createVariableCollection('Base');
    figma.variables.createVariable('red', base, 'COLOR');
    applyEdit(file, { kind: 'setValue', id, modeId, text });
    return buildTable(file, undefined, 0).rows[0].cells[0].text;
  }

  it.each([
    ['FLOAT', '33.6'],
    ['BOOLEAN', 'true'],
    ['STRING', ' Inter '],
    ['COLOR', '#0d99ff80'],
    ['COLOR', '{red}'],
    ['COLOR', '{Base: red}'],
    ['COLOR', '{red} at 40%'],
    ['EASING', '0.2, 0, 0, 1'],
    ['EASING', 'EASE_IN'],
  ])('shows the %s %j as it was typed', (resolvedType, text) => {
    expect(type(resolvedType, text)).toBe(text);
  });

  it.each([
    ['FLOAT', '', 'not a number'],
    ['COLOR', 'reddish', 'not a colour'],
    ['COLOR', '{blue}', 'No variable'],
    ['COLOR', '{a}', 'back to the variable itself'],
  ])('refuses the %s %j', (resolvedType, text, error) => {
    expect(() => type(resolvedType, text)).toThrow(error);
  });
});
