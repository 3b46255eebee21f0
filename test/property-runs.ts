/** Seeded and quick. `PROPERTY_FACTOR=20` searches twenty times as far. */
export function runs(count: number) {
  return {
    seed: 2025,
    numRuns: Math.ceil(count * Number(process.env.PROPERTY_FACTOR ?? 1)),
  };
}
