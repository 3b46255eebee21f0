import { COMMAND_CODES } from './command-codes';
import { CONTRACT_CODES } from './contract-codes';
import { COVERAGE_CODES } from './coverage-codes';
import { EDIT_CODES } from './edit-codes';
import { EXPORT_CODES } from './export-codes';
import { READING_CODES } from './reading-codes';
import { SYNC_CODES } from './sync-codes';
import { TEXT_FORMAT_CODES } from './text-format-codes';
import { TOKENS_STUDIO_CODES } from './tokens-studio-codes';

/** The closed list of finding codes, each with its meaning. */
export const FINDING_MEANINGS = {
  ...READING_CODES,
  ...TOKENS_STUDIO_CODES,
  ...TEXT_FORMAT_CODES,
  ...SYNC_CODES,
  ...EXPORT_CODES,
  ...COVERAGE_CODES,
  ...CONTRACT_CODES,
  ...EDIT_CODES,
  ...COMMAND_CODES,
};
