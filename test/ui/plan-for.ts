import type { Choices } from '../../src/core/compare/choices';
import { EMPTY_SNAPSHOT } from '../../src/core/figma/snapshot';
import { planPush } from '../../src/core/plan/plan-push';
import { textFile } from '../../src/core/read/input-file';
import { readTokens } from '../../src/core/read/read-tokens';

/** The plan for pushing one token file into an empty Figma file. */
export function planFor(content: object, choices: Choices = {}) {
  const file = textFile('base.json', JSON.stringify(content));
  const { tokens, config } = readTokens([file]);
  return planPush({ tokens, config, snapshot: EMPTY_SNAPSHOT, choices });
}
