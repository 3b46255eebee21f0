import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DuplicateKeys } from '../../../../src/core/formats/parse/duplicate-keys';
import { parseJson5 } from '../../../../src/core/formats/parse/parse-json';
import { scanJson } from '../../../../src/core/formats/parse/scan-json';
import { SyntaxFault } from '../../../../src/core/formats/parse/syntax-fault';
import type { TreeNode } from '../../../../src/core/formats/parse/tree';
import { ValueBudget } from '../../../../src/core/formats/parse/value-budget';
import { Report } from '../../../../src/core/formats/parse/report';
import { runs } from '../../../property-runs';

const gap = fc.constantFrom('', '', ' ', '\t', '\n', '\r\n', '\r', '\n\n  ');
const spaced = (text: fc.Arbitrary<string>) =>
  fc.tuple(gap, text, gap).map((parts) => parts.join(''));
const string = fc.oneof(
  fc.constantFrom(
    '"2"',
    '"10"',
    '"1"',
    '"__proto__"',
    '"a"',
    '"\\u0061"',
    '"\\\\"',
    '"🎨\\/"',
  ),
  fc.string({ unit: 'grapheme', maxLength: 4 }).map((at) => JSON.stringify(at)),
);
const word = fc.constantFrom(
  '0',
  '-0',
  '1.50',
  '-2E+3',
  '1e999',
  'true',
  'false',
  'null',
);

/** Built as text, so that keys can repeat and numeric ones come in any order. */
const { json } = fc.letrec<{ json: string }>((tie) => {
  const member = fc
    .tuple(spaced(string), tie('json'))
    .map((at) => at.join(':'));
  const few = { maxLength: 4 };
  return {
    json: spaced(
      fc.oneof(
        { maxDepth: 4 },
        string,
        word,
        fc.array(tie('json'), few).map((items) => `[${items.join()}]`),
        fc.array(member, few).map((members) => `{${members.join()}}`),
      ),
    ),
  };
});

function listed(node: TreeNode): unknown {
  const at = { ...node.position, parent: node.position.parent?.position.key };
  if (node.kind === 'scalar') return [at, node.value];
  if (node.kind === 'array') return [at, 'array', node.items.map(listed)];
  return [
    at,
    Array.from(node.members, ([key, member]) => [key, listed(member)]),
  ];
}

function outcome(parse: typeof scanJson, text: string) {
  const duplicates = new DuplicateKeys();
  const tree = listed(parse('a.json', text, duplicates, new ValueBudget()));
  const report = new Report();
  duplicates.reportTo(report);
  return { tree, findings: report.findings };
}

it('gives the values, order, positions and repeated keys that the full parser gives', () => {
  fc.assert(
    fc.property(json, (text) => {
      expect(outcome(scanJson, text)).toEqual(outcome(parseJson5, text));
    }),
    runs(500),
  );
});

it('takes exactly the texts that JSON.parse takes', () => {
  const slip = fc.constantFrom('', ...'{}[],:"\\\n0-.e/x');
  fc.assert(
    fc.property(json, fc.nat(), slip, (sound, place, insert) => {
      const at = place % sound.length;
      const text = sound.slice(0, at) + insert + sound.slice(at + 1);
      const scan = () => outcome(scanJson, text);
      try {
        JSON.parse(text);
      } catch {
        expect(scan).toThrow(SyntaxFault);
        return;
      }
      expect(scan).not.toThrow();
    }),
    runs(1000),
  );
});
