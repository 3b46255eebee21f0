/** Drops the noise that arithmetic on decimals leaves: 0.07 × 100 is 7. */
export function withoutNoise(value: number): number {
  return Number(value.toPrecision(12));
}

export function scaled(value: number, factor: number): number {
  return factor === 1 ? value : withoutNoise(value * factor);
}

/** Six decimals hide the last bits of a colour conversion, in which JavaScript engines may differ. */
export function roundConverted(channel: number): number {
  return Math.round(channel * 1e6) / 1e6;
}
