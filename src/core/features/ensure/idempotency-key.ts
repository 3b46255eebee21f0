import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { Params } from '../protocol/methods';

// Built by hand, because an object puts integer-like keys first whatever their order.
function sortedJson(data: unknown): string {
  if (Array.isArray(data)) return `[${data.map(sortedJson).join(',')}]`;
  if (typeof data !== 'object' || data === null) return JSON.stringify(data);
  const members = Object.entries(data)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, value]) => `${JSON.stringify(key)}:${sortedJson(value)}`);
  return `{${members.join(',')}}`;
}

// The sandbox has no TextEncoder.
function utf8(text: string): Uint8Array {
  const encoded = encodeURIComponent(
    text.replace(/[\ud800-\udfff]/gu, '\ufffd'),
  );
  return Uint8Array.from(encoded.match(/%..|./g) ?? [], (unit) =>
    unit.length > 1 ? parseInt(unit.slice(1), 16) : unit.charCodeAt(0),
  );
}

export function idempotencyKey(params: Params<'ensure_variable'>): string {
  const { collection_id, name, type, values_by_mode } = params;
  const text = [collection_id, name, type, sortedJson(values_by_mode)].join(
    '|',
  );
  return bytesToHex(sha256(utf8(text)));
}
