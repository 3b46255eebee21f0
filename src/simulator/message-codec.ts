export interface Codec {
  encode(value: unknown): string;
  decode(text: string): unknown;
}

/** Carries values that cannot be copied, such as functions, by reference. */
export interface References {
  /** Gives JSON that stands for the value, or undefined to decline. */
  pack(value: unknown): unknown;
  unpack(packed: unknown): unknown;
}

/**
 * Turns what Figma's `postMessage` carries into text and back. Unlike bare JSON
 * it keeps undefined, NaN, dates and bytes, and refuses what it cannot keep.
 *
 * Its source text also runs in QuickJS, so it must use nothing outside itself.
 */
export function createCodec(references?: References): Codec {
  const MAX_DEPTH = 200;
  const TAGGED = '!';
  type Fields = Record<string, unknown>;

  // Returns its argument when that is plain JSON, so most data is never copied.
  function pack(value: unknown, depth: number): unknown {
    const type = typeof value;
    if (type === 'string' || type === 'boolean' || value === null) return value;
    if (type === 'number') {
      if (Object.is(value, -0)) return { $: 'number', v: '-0' };
      return Number.isFinite(value) ? value : { $: 'number', v: `${value}` };
    }
    if (value === undefined) return { $: 'undefined' };
    if (depth > MAX_DEPTH) throw new Error('Cannot unwrap a circular value');
    if (Array.isArray(value)) return packItems(value, depth + 1);
    if (
      type === 'object' &&
      Object.getPrototypeOf(value) === Object.prototype
    ) {
      return packFields(value as Fields, depth + 1);
    }
    return packExotic(value, depth + 1);
  }

  function packItems(items: unknown[], depth: number): unknown[] {
    let result = items;
    for (let index = 0; index < items.length; index++) {
      const packed = pack(items[index], depth);
      if (packed === items[index]) continue;
      if (result === items) result = items.slice();
      result[index] = packed;
    }
    return result;
  }

  function packFields(fields: Fields, depth: number): unknown {
    if ('$' in fields) {
      return { $: 'entries', v: packItems(Object.entries(fields), depth) };
    }
    let result = fields;
    for (const key in fields) {
      const value = fields[key];
      if (typeof value === 'string') continue;
      const packed = pack(value, depth);
      if (packed === value) continue;
      if (result === fields) result = { ...fields };
      result[key] = packed;
    }
    return result;
  }

  function packExotic(value: unknown, depth: number): unknown {
    const reference = references?.pack(value);
    if (reference !== undefined) return { $: 'reference', v: reference };
    if (value instanceof Uint8Array)
      return { $: 'bytes', v: Array.from(value) };
    if (value instanceof Date) return { $: 'date', v: `${value.getTime()}` };
    const kind = Object.prototype.toString.call(value).slice(8, -1);
    if (kind === 'Object' || kind === 'Error') {
      return packFields({ ...(value as Fields) }, depth);
    }
    throw new Error(`Cannot unwrap ${kind.toLowerCase()}`);
  }

  function unpack(packed: unknown): unknown {
    if (typeof packed !== 'object' || packed === null) return packed;
    const fields = packed as Fields;
    switch (fields.$) {
      case 'undefined':
        return undefined;
      case 'number':
        return Number(fields.v);
      case 'date':
        return new Date(Number(fields.v));
      case 'bytes':
        return new Uint8Array(fields.v as number[]);
      case 'entries':
        return Object.fromEntries(unpack(fields.v) as [string, unknown][]);
      case 'reference':
        return references?.unpack(fields.v);
      default:
        for (const key in fields) {
          if (typeof fields[key] === 'object')
            fields[key] = unpack(fields[key]);
        }
        return fields;
    }
  }

  return {
    encode(value) {
      const packed = pack(value, 0);
      return (packed === value ? '' : TAGGED) + JSON.stringify(packed);
    },
    decode(text) {
      if (text[0] !== TAGGED) return JSON.parse(text);
      return unpack(JSON.parse(text.slice(1)));
    },
  };
}
