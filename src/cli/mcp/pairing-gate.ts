import { randomInt, timingSafeEqual } from 'node:crypto';
import {
  CODE_ALPHABET,
  SECRET_LENGTH,
} from '../../core/features/protocol/bridge';

export const MAX_GUESSES = 5;
export const LOCK_MS = 60_000;

function newSecret(): string {
  return Array.from({ length: SECRET_LENGTH }, () =>
    CODE_ALPHABET.charAt(randomInt(CODE_ALPHABET.length)),
  ).join('');
}

/** Checks pairing codes. A few wrong ones lock it for a while, and change the code. */
export class PairingGate {
  secret = newSecret();
  private wrong = 0;
  private lockedUntil = 0;

  constructor(private readonly now: () => number = Date.now) {}

  check(guess: string): 'right' | 'wrongCode' | 'locked' {
    if (this.now() < this.lockedUntil) return 'locked';
    const [given, secret] = [Buffer.from(guess), Buffer.from(this.secret)];
    if (given.length === secret.length && timingSafeEqual(given, secret))
      return 'right';
    if (++this.wrong < MAX_GUESSES) return 'wrongCode';
    this.wrong = 0;
    this.secret = newSecret();
    this.lockedUntil = this.now() + LOCK_MS;
    return 'locked';
  }
}
