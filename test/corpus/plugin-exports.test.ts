import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { readTokens } from '../../src/core/formats/read/read-tokens';
import { describeValue } from '../../src/core/model/tokens/value-text';
import { valueOf } from '../core/formats/read/reading';
import { openSession } from '../figma-session';
import { loadSample } from './corpus';

const textOf = ({ bytes }) => new TextDecoder().decode(bytes);

/** Each object of a type in a file, with the keys that lead to it. */
function typed(node, type: string, keys: string[] = []) {
  if (typeof node !== 'object' || node === null) return [];
  if (node.type === type) return [{ keys, value: node.value }];
  return Object.entries(node).flatMap(([key, member]) =>
    typed(member, type, [...keys, key]),
  );
}

describe('leo', () => {
  const files = loadSample('teams/leo');
  // With no group taken for a mode, each token has the path of its keys.
  const reading = readTokens(files, { settings: { modeGroups: {} } });
  const all = (type: string) =>
    files.flatMap((file) => typed(JSON.parse(textOf(file)), type));

  it('keeps the blur of all 27 shadows', () => {
    const written = all('custom-shadow').map(({ value }) => value.radius);
    const got = [...reading.tokens.tokens.values()]
      .filter(({ type }) => type === 'shadow')
      .map(({ path }) => valueOf(reading, path))
      .flatMap((value) => (value.kind === 'list' ? value.items : [value]))
      .map((layer) => layer.kind === 'composite' && layer.parts.blur)
      .map((blur) => blur && blur.kind === 'dimension' && blur.value);
    expect(written).toHaveLength(27);
    expect(got.toSorted()).toEqual(written.toSorted());
  });

  it('reads every dimension as that many pixels', () => {
    const written = all('dimension');
    expect(written.length).toBeGreaterThan(366);
    expect(
      written.map(({ keys }) =>
        describeValue(valueOf(reading, keys.join('.'))),
      ),
    ).toEqual(written.map(({ value }) => `${value}px`));
  });

  it('pushes with no config, and a second push writes nothing', async () => {
    const figma = await openSession();
    const { findings } = await figma.push(files);
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(figma.resolve('typography/top app bar/default/fontSize')).toBe(20);
    expect(figma.resolve('radius/m')).toBe(8);
    expect(figma.values('color/container/background').dark.toLowerCase()).toBe(
      '#1c1c1d',
    );
    expect((await figma.push(files)).writes).toBe(0);
  });
});

describe('polaris-theo', () => {
  const files = loadSample('teams/polaris-theo');

  it('has a token for every prop, with no fault', () => {
    const { tokens, findings } = readTokens(files);
    const names = files
      .flatMap((file) => parse(textOf(file)).props ?? [])
      .map(({ name }) => name);
    expect([...tokens.tokens.keys()].sort()).toEqual(names.sort());
    expect(findings.filter(({ severity }) => severity !== 'info')).toEqual([]);
  });

  it('pushes with no config, and a second push writes nothing', async () => {
    const figma = await openSession();
    await figma.push(files);
    expect(figma.values('color-purple').Value.toLowerCase()).toBe('#9c6ade');
    expect(figma.resolve('spacing-base')).toBe(16);
    expect(figma.resolve('duration-fast')).toBeCloseTo(0.1);
    expect((await figma.push(files)).writes).toBe(0);
  });
});
