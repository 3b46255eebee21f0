import { expect, it } from 'vitest';
import { breaks, narrowings } from './breaks';

const answer = {
  total: 120,
  chain: ['a', 'b'],
  findings: [{ code: 'A', message: 'One.' }],
};

it.each([
  ['a new key', { more: 1 }, 0],
  ['a float32 rounding', { total: 120.00000476837158 }, 0],
  ['a new finding', { findings: [{ code: 'B' }, ...answer.findings] }, 0],
  ['other wording', { findings: [{ code: 'A', message: 'Two.' }] }, 0],
  ['a lost key', { total: undefined }, 1],
  ['another type', { total: '120' }, 1],
  ['another value', { total: 121 }, 1],
  ['another order', { chain: ['b', 'a'] }, 2],
  ['a longer result', { chain: ['a', 'b', 'c'] }, 1],
  ['another code', { findings: [{ code: 'B', message: 'One.' }] }, 1],
  ['a lost message', { findings: [{ code: 'A' }] }, 1],
])('judges %s in an answer', (_what, change, count) => {
  expect(breaks(answer, { ...answer, ...change })).toHaveLength(count);
});

const limit = { type: 'integer', maximum: 9, default: 5 };
const kind = { enum: ['a', 'b'] };
const schema = (properties = {}, required = ['kind']) => ({
  properties: { limit, kind, ...properties },
  required,
});

it.each([
  ['an optional parameter', schema({ cursor: { type: 'string' } }), 0],
  ['a new choice', schema({ kind: { enum: ['a', 'b', 'c'] } }), 0],
  ['one requirement less', schema({}, []), 0],
  ['a lost parameter', schema({ limit: undefined }), 1],
  ['a lost choice', schema({ kind: { enum: ['a'] } }), 1],
  ['a new requirement', schema({}, ['kind', 'limit']), 1],
  ['a lower bound', schema({ limit: { ...limit, maximum: 8 } }), 1],
  ['a new bound', schema({ limit: { ...limit, minimum: 1 } }), 1],
  ['another default', schema({ limit: { ...limit, default: 4 } }), 1],
  ['refusing other keys', { ...schema(), additionalProperties: false }, 1],
])('judges %s in a schema', (_what, now, count) => {
  expect(narrowings(schema(), now)).toHaveLength(count);
});
