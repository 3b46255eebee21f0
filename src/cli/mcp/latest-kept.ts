import { randomUUID } from 'node:crypto';

/** The last few things that a cursor may come back for, each under an id that no other gets. */
export class LatestKept<T> {
  private readonly kept = new Map<string, T>();

  constructor(private readonly most: number) {}

  add(thing: T): string {
    const id = randomUUID();
    this.kept.set(id, thing);
    for (const old of [...this.kept.keys()].slice(0, -this.most))
      this.kept.delete(old);
    return id;
  }

  get(id: string): T | undefined {
    return this.kept.get(id);
  }
}
