interface Figure {
  value: number;
  unit: string;
  atMost?: number;
  atLeast?: number;
  /** The measurements that the figure comes from. */
  detail?: string;
}

export function show(value: number): string {
  const digits = Math.abs(value) < 100 ? 3 : 21;
  return (Math.abs(value) < 100 ? value : Math.round(value)).toLocaleString(
    'en-US',
    { maximumSignificantDigits: digits },
  );
}

/** Prints one figure beside its target. */
export function report(work: string, figure: Figure): void {
  const { value, unit, atMost, atLeast, detail = '' } = figure;
  const met = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const target =
    atMost === undefined ? `at least ${atLeast}` : `at most ${atMost}`;
  console.log(
    [
      met ? '  met   ' : '  MISSED',
      work.padEnd(44),
      `${show(value)} ${unit}`.padEnd(14),
      target.padEnd(14),
      detail,
    ].join(' '),
  );
}
