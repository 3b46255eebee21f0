import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { FINDING_MEANINGS } from '../../../../src/core/model/findings/meanings';
import { ERROR_CODES } from '../../../../src/core/model/findings/method-error';
import { WARNING_CODES } from '../../../../src/core/model/findings/method-warning';

const TESTS = new URL('../../../', import.meta.url);

/** `release` only lists the codes, `ui` makes findings up, and `npm test` runs neither of the others. */
const NOT_COUNTED = /^(release|ui|corpus|package)[\\/]/;

/** The codes in a test's strings and patterns, but not in comments, titles or what must be absent. */
function codesIn(text: string): string[] {
  const source = ts.createSourceFile('test.ts', text, ts.ScriptTarget.Latest);
  const codes: string[] = [];
  function visit(node: ts.Node): void {
    if (ts.isStringLiteralLike(node) || ts.isRegularExpressionLiteral(node))
      codes.push(...(node.text.match(/\b[A-Z][A-Z_]+\b/g) ?? []));
    if (!ts.isCallExpression(node)) return ts.forEachChild(node, visit);
    const callee = node.expression.getText(source);
    if (/\.not\s*\.\w+$|\.(skip|todo)$/.test(callee)) return;
    const hasTitle = /^(describe|it|test)\b/.test(callee);
    visit(node.expression);
    for (const argument of node.arguments)
      if (!hasTitle || !ts.isStringLiteralLike(argument)) visit(argument);
  }
  visit(source);
  return codes;
}

it('counts a code only where a test expects it', () => {
  const sample = `
    // IN_COMMENT
    it.each([['IN_TABLE']])('IN_TITLE', (code) => {
      expect(found).toEqual([code, 'IN_LIST path']);
      expect(text).toMatch(/error IN_PATTERN/);
      expect(found).not.toContain('DENIED');
    });
    it.skip('waits', () => expect(found).toBe('SKIPPED'));`;
  expect(codesIn(sample)).toEqual(['IN_TABLE', 'IN_LIST', 'IN_PATTERN']);
});

it('has a test for every code of a finding, a warning and an error', () => {
  const tested = new Set(
    readdirSync(TESTS, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.test.ts') && !NOT_COUNTED.test(path))
      .flatMap((path) => codesIn(readFileSync(new URL(path, TESTS), 'utf8'))),
  );
  const codes = { ...FINDING_MEANINGS, ...WARNING_CODES, ...ERROR_CODES };
  expect(
    Object.keys(codes).filter((code) => !tested.has(code)),
    'Give each of these a test that brings about its cause and expects it',
  ).toEqual([]);
});
