import { strToU8 } from 'fflate';

export interface InputFile {
  /** Relative, with forward slashes; may start with a dropped folder's name. */
  path: string;
  bytes: Uint8Array;
}

export function textFile(path: string, text: string): InputFile {
  return { path, bytes: strToU8(text) };
}
