import type { FileIndex } from '../../figma/ledger/file-index';
import type { Choices } from '../desired/choices';
import type { Claim } from '../ownership/claim';
import type { Questions } from '../ownership/question';

/** What all the matching of one comparison shares. */
export interface MatchContext {
  file: FileIndex;
  claim: Claim;
  choices: Choices;
  questions: Questions;
  newId: () => string;
}
