/** Stops one edit. Its message says why, and what to do. */
export class Refusal extends Error {}
