import { describe, expect, test } from 'vitest';
import {
  expectRoundTrip,
  lintErrors,
  READ_BACK,
  write,
} from '../core/formats/write/agents/writing';
import { listCases, loadCase } from './corpus';

const PRIMER = 'dtcg-resolver/github-primer';
const DESIGN_MDS = listCases('design-md');

describe.each([PRIMER, 'dtcg-resolver/figma-sds', ...DESIGN_MDS])(
  '%s',
  (name) => {
    test('DESIGN.md passes its linter', () => {
      expect(lintErrors(write('design-md', loadCase(name)).text)).toEqual([]);
    });

    test.each(READ_BACK)('%s round-trips', (format) => {
      expectRoundTrip(format, loadCase(name));
    });
  },
);

test.each(DESIGN_MDS)('%s keeps its prose when it is updated', (name) => {
  const files = loadCase(name);
  const before = new TextDecoder().decode(files[0].bytes);
  const { text, findings } = write('design-md', files, before);
  if (text === undefined) {
    expect(findings[0].message).toContain('not valid YAML');
    return;
  }
  const prose = before.replace(/^\s*---\r?\n[^]*?\n---/, '');
  expect(text.endsWith(prose)).toBe(true);
  expect(lintErrors(text)).toEqual([]);
});

test('the agent rules for Primer stay short', () => {
  const { text } = write('agent-rules', loadCase(PRIMER));
  expect(text.length).toBeLessThan(25_000);
});
