import type { Finding } from '../../../model/findings/finding';
import { tokenFinding } from '../../../model/tokens/token-finding';
import {
  definitionsIn,
  type Token,
  type TokenSet,
  type TokenType,
} from '../../../model/tokens/token-set';
import { describeValue } from '../../../model/tokens/value-text';
import type { Misreading } from './read-back';
import type { StudioTokens } from './studio-token';

const FOREIGN_TYPES: readonly TokenType[] = [
  'duration',
  'cubicBezier',
  'transition',
  'strokeStyle',
];

export function misreadFinding({
  token,
  definition,
  got,
}: Misreading): Finding {
  const [given, written] = [definition.value, got].map(
    (value) => value && describeValue(value),
  );
  const outcome =
    written === given || written === undefined
      ? 'does not read back as that'
      : `reads back as ${written}`;
  const message = `Tokens Studio cannot hold ${token.path} exactly: it is ${given}, and ${outcome}. Write DTCG to keep it.`;
  const cause = 'Tokens Studio cannot hold some values exactly.';
  return tokenFinding(
    token,
    'APPROXIMATED',
    'warning',
    message,
    definition,
    cause,
  );
}

function tokenNotes(token: Token, spelling: StudioTokens): Finding[] {
  const { path, type, values } = token;
  const computed = definitionsIn(values).find(
    (definition) =>
      definition.expression && !spelling.formula(token, definition),
  );
  const notes = [
    computed &&
      `${path} is written as the result of its formula, and no longer follows what that refers to.`,
    FOREIGN_TYPES.includes(type) &&
      `${path} is a ${type}, a type that Tokens Studio's plugin lacks. Lockstep and Style Dictionary read it.`,
  ];
  return notes.flatMap((message) =>
    message ? tokenFinding(token, 'APPROXIMATED', 'info', message) : [],
  );
}

/** What is known beforehand to have no place in Tokens Studio's files. */
export function studioLosses(set: TokenSet, spelling: StudioTokens): Finding[] {
  const ofCollections = set.collections.flatMap(({ name, figma = {} }) => {
    const facts = [
      figma.library && 'belongs to a library',
      figma.hidden && 'is hidden from publishing',
      figma.extended?.size && 'has modes of extended collections',
      (figma.name ?? figma.modeNames?.size) &&
        'or a mode of it has another name in Figma',
    ].filter(Boolean);
    return facts.length > 0
      ? `Tokens Studio has no place to say that the collection "${name}" ${facts.join(', and ')}. It is written as a plain group of themes.`
      : [];
  });
  const ofGroups = set.groups?.size
    ? [
        'Tokens Studio has no place for the descriptions and extensions of groups, so they are not written.',
      ]
    : [];
  return [
    ...[...ofCollections, ...ofGroups].map((message): Finding => ({
      code: 'NOT_WRITTEN',
      severity: 'warning',
      message,
    })),
    ...[...set.tokens.values()].flatMap((token) => tokenNotes(token, spelling)),
  ];
}
