const DIGITS =
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

export function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let start = 0; start < bytes.length; start += 3) {
    const group = bytes.subarray(start, start + 3);
    const [first = 0, second = 0, third = 0] = group;
    const bits = (first << 16) | (second << 8) | third;
    for (let place = 0; place < 4; place++) {
      const digit = DIGITS.charAt((bits >> (18 - 6 * place)) & 63);
      text += place > group.length ? '=' : digit;
    }
  }
  return text;
}
