import type { Place } from '../../../model/findings/finding';
import type { CodeBudget } from '../../parse/code-budget';
import {
  objectOf,
  scalar,
  unknown,
  type CodeValue,
} from '../javascript/code-value';
import {
  cssText,
  orUnknown,
  rounded,
  string,
  type SassValue,
} from './sass-value';

/** `!important` is for the rule that uses a value, and no part of it. */
function withoutImportant(value: SassValue): SassValue {
  const [first, last, other] = value.kind === 'list' ? value.items : [];
  const isMarked = last?.kind === 'string' && last.text === '!important';
  return first && isMarked && !other ? first : value;
}

function plainOf(given: SassValue, place: Place): CodeValue {
  const value = withoutImportant(given);
  if (value.kind === 'bool') return scalar(value.value, place);
  if (
    value.kind === 'number' &&
    value.units.size === 0 &&
    isFinite(value.value)
  )
    return scalar(rounded(value.value), place);
  // A colour's name is a colour whatever the token is called.
  const spelled =
    value.kind === 'color' && !value.text?.startsWith('#')
      ? { ...value, text: undefined }
      : value;
  const text = orUnknown(place, () =>
    string(cssText(spelled, value.kind === 'list')),
  );
  if (text.kind === 'unknown') return unknown(text.reason, text.place);
  return scalar((text.kind === 'string' && text.text) || null, place);
}

/** Turns Sass values into those that all code shares. A variable is one value in all the sheets that load it. */
export class CodeValues {
  private readonly byId = new Map<string, CodeValue>();
  private readonly made = new Map<SassValue, CodeValue>();

  constructor(private readonly budget: CodeBudget) {}

  of(value: SassValue, place: Place): CodeValue {
    this.budget.spend(place);
    const result = this.made.get(value) ?? this.make(value, place);
    this.made.set(value, result);
    return result;
  }

  private make(value: SassValue, place: Place): CodeValue {
    if (value.kind === 'map') {
      const object = objectOf([], place);
      for (const { key, value: inner, place: own } of value.entries.values()) {
        const name = orUnknown(own, () => string(cssText(key, false)));
        const member = {
          value: this.of(inner, own),
          place: own,
        };
        if (name.kind === 'string') object.members.set(name.text, member);
        else object.gap = unknown('a key is no name', own);
      }
      return object;
    }
    const plain = plainOf(value, place);
    const id =
      value.id && `${value.id} ${plain.kind === 'scalar' ? plain.value : ''}`;
    const known = id && this.byId.get(id);
    if (known) return known;
    if (id) this.byId.set(id, plain);
    if (value.via) plain.via = this.of(value.via, place);
    return plain;
  }
}
