import { createCodec } from '../../message-codec';
import { connectGuest } from './guest-bridge';
import { installGlobals } from './guest-globals';
import { watchRejections } from './guest-rejections';

/**
 * Evaluates to a function from the host function to the guest's dispatcher.
 * The parts travel as source text, which keeps them type-checked and linted;
 * in return each must use only its arguments and the language's own globals.
 */
export const GUEST_SOURCE = `(host) => (${connectGuest})(
  host, ${createCodec}, ${installGlobals}, ${watchRejections}
)`;
