/** Pairs incoming things with existing ones, one to one, by rules tried in order. */
export class Pairing<Incoming, Existing> {
  private readonly pairs = new Map<Incoming, Existing | null>();
  private readonly taken = new Set<Existing>();

  constructor(
    private readonly incoming: readonly Incoming[],
    private readonly existing: readonly Existing[],
  ) {}

  /** Null settles that it has no partner. */
  set(incoming: Incoming, existing: Existing | null): void {
    if (existing && this.taken.has(existing)) return;
    this.pairs.set(incoming, existing);
    if (existing) this.taken.add(existing);
  }

  get(incoming: Incoming): Existing | undefined {
    return this.pairs.get(incoming) ?? undefined;
  }

  /** Whether it is still to be settled. */
  isOpen(incoming: Incoming): boolean {
    return !this.pairs.has(incoming);
  }

  unpaired(): Existing[] {
    return this.existing.filter((existing) => !this.taken.has(existing));
  }

  /** Pairs what is still open, highest score first. Zero and false never pair. */
  by(
    score: (incoming: Incoming, existing: Existing) => number | boolean,
  ): void {
    const open = this.unpaired();
    const ranked = this.incoming
      .filter((incoming) => !this.pairs.has(incoming))
      .flatMap((incoming) =>
        open.map((existing) => ({
          incoming,
          existing,
          score: Number(score(incoming, existing)),
        })),
      )
      .filter((pair) => pair.score > 0)
      .sort((a, b) => b.score - a.score);
    for (const { incoming, existing } of ranked) {
      if (!this.pairs.has(incoming)) this.set(incoming, existing);
    }
  }
}
