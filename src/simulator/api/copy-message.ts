import { createCodec } from '../message-codec';
import { unverified } from '../rules/arguments';
import { ApiObject } from './api-object';

const messageCodec = createCodec({
  pack(value) {
    if (value instanceof ApiObject)
      throw unverified('passing on an API object');
    return undefined;
  },
  unpack: () => undefined,
});

/** Copies what `postMessage` and `clientStorage` carry, and refuses the rest. */
export function copyMessage(message: unknown): unknown {
  return messageCodec.decode(messageCodec.encode(message));
}
