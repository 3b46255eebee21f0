import { uniqueNames } from '../data/unique-names';
import { slug } from './slug';

const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d|node_modules)$/;
const MAX_LENGTH = 60;

/** Gives each name a file or folder name that no earlier one has, on any system. */
export function fileNamer(): (name: string) => string {
  const unique = uniqueNames('-');
  return (name) => {
    const short = [...slug(name)].slice(0, MAX_LENGTH).join('');
    return unique(RESERVED_ON_WINDOWS.test(short) ? `${short}_` : short);
  };
}
