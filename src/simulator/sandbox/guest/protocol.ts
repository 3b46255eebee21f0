/** Stands for a value that stays on one side of the bridge. */
export type Reference =
  | [kind: 'object', handle: number, shape: number]
  | [kind: 'function', id: number]
  | [kind: 'promise', id: number]
  | [kind: 'mixed']
  | [kind: 'symbol'];

/** The members of one class of API objects. */
export interface Shape {
  name: string;
  members: Record<string, 'readonly' | 'writable' | 'method'>;
}

export type Operation =
  | 'get'
  | 'set'
  | 'call'
  | 'shape'
  | 'startTimer'
  | 'stopTimer'
  | 'now'
  | 'log'
  | 'crash';

/**
 * The one function that the guest can call. A request is
 * `<operation> <target> <member> <encoded arguments>`; a reply is an encoded
 * value, or `E` and an error message in JSON.
 */
export type HostFunction = (request: string) => string;

/** What the host asks of the guest. */
export type Dispatch =
  | [kind: 'start', figma: unknown, html: string | undefined]
  | [kind: 'timer', id: number]
  | [kind: 'useHostClock']
  | [kind: 'invoke', id: number, args: unknown[]]
  | [kind: 'resolve', id: number, value: unknown]
  | [kind: 'reject', id: number, message: string];
