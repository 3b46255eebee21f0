import type { Choices } from '../../src/core/sync/desired/choices';
import { EMPTY_SNAPSHOT } from '../../src/core/figma/file/snapshot';
import { planPush } from '../../src/core/sync/plan/plan-push';
import { textFile } from '../../src/core/formats/input/input-file';
import { readTokens } from '../../src/core/formats/read/read-tokens';

/** The plan for pushing one token file into an empty Figma file. */
export function planFor(content: object, choices: Choices = {}) {
  const file = textFile('base.json', JSON.stringify(content));
  const { tokens, config } = readTokens([file]);
  return planPush({ tokens, config, snapshot: EMPTY_SNAPSHOT, choices });
}
