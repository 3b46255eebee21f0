/** Six decimals hide the last bits of a conversion, in which JavaScript engines may differ. */
export function roundChannel(value: number): number {
  return Math.round(Math.min(Math.max(value, 0), 1) * 1e6) / 1e6;
}
