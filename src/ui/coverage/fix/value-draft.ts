import { givenValue } from '../../../core/features/ensure/given-value';
import {
  aliasTo,
  VARIABLE_TYPES,
  type VariableType,
} from '../../../core/figma/file/variable-value';

/** A value while it is being entered. With an alias, the text is a search. */
export interface ValueDraft {
  kind: 'value' | 'alias';
  text: string;
  aliasId?: string;
}

export const EMPTY_DRAFT: ValueDraft = { kind: 'value', text: '' };

export const TYPES: Record<
  VariableType,
  { word: string; example: string; advice: string }
> = {
  COLOR: {
    word: 'Colour',
    example: '#0066CC',
    advice: 'Enter a hex colour, such as #0066CC or #0066CC 50%.',
  },
  FLOAT: { word: 'Number', example: '16', advice: 'Enter a number.' },
  STRING: { word: 'String', example: 'Inter', advice: 'Enter some text.' },
  BOOLEAN: { word: 'Boolean', example: 'true', advice: 'Enter true or false.' },
  TIMING: {
    word: 'Timing',
    example: '0.2',
    advice: 'Enter a number of seconds.',
  },
  EASING: {
    word: 'Easing',
    example: '0.4, 0, 0.2, 1',
    advice: 'Enter a curve as four numbers, such as 0.4, 0, 0.2, 1.',
  },
};

export function knownType(type: string): VariableType | undefined {
  return VARIABLE_TYPES.find((known) => known === type);
}

/** Figma's own colour field leaves out the # and gives opacity in percent. */
function colorText(text: string): string {
  const [, hex, percent] =
    /^#?([\da-f]{6})\s+(100|\d\d?(?:\.\d+)?)%$/i.exec(text) ?? [];
  if (!hex) return /^[\da-f]+$/i.test(text) ? `#${text}` : text;
  const channels = [0, 2, 4].map((start) =>
    parseInt(hex.slice(start, start + 2), 16),
  );
  return `rgba(${channels.join(', ')}, ${Number(percent) / 100})`;
}

function valueOfText(text: string, type: VariableType): unknown {
  const trimmed = text.trim();
  switch (type) {
    case 'COLOR':
      return colorText(trimmed);
    case 'FLOAT':
    case 'TIMING':
      return Number(trimmed);
    case 'STRING':
      return text;
    case 'BOOLEAN':
      return [true, false].find(
        (choice) => `${choice}` === trimmed.toLowerCase(),
      );
    case 'EASING':
      return trimmed.split(/[\s,]+/).map(Number);
  }
}

/** The value as `ensure_variable` takes it, or what is wrong; neither if left empty. */
export function readDraft(
  draft: ValueDraft,
  type: VariableType,
): { value?: unknown; problem?: string } {
  if (draft.aliasId) return { value: aliasTo(draft.aliasId) };
  if (draft.text.trim() === '') return {};
  if (draft.kind === 'alias') return { problem: 'Pick a variable.' };
  const value = valueOfText(draft.text, type);
  const fits = givenValue(value, type, 'SRGB') !== undefined;
  return fits ? { value } : { problem: TYPES[type].advice };
}
