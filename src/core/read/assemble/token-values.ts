import {
  UNNAMED_MODE,
  type Definition,
  type ModeValues,
  type TokenCollection,
  type TokenType,
  type Variation,
} from '../../tokens/token-set';
import type { TokenValue } from '../../tokens/token-value';
import { jsonReferenceIn } from '../parse/json-reference';
import { plainOf, sourceOf, stringOf, type TreeNode } from '../parse/tree';
import type { Report } from '../report';
import { withAlpha } from '../values/color';
import { ValueFault } from '../values/value-context';
import type { ModeChoice, Written } from './declaration';
import { Evaluation } from './evaluation';
import { explore } from './explore';
import type { TokenTypes } from './token-types';

type Entry = Definition | Variation | undefined;

const UNREADABLE: TokenValue = { kind: 'unreadable' };

/** Works out one token's values. Equal entries are one and the same object. */
export class TokenValues {
  private readonly type: TokenType;
  private readonly constants = new Map<Written, Definition>();
  private readonly computed = new Map<string, Definition>();
  private readonly variations: Variation[] = [];

  constructor(
    private readonly path: string,
    private readonly types: TokenTypes,
    private readonly report: Report,
  ) {
    this.type = types.typeOf(path);
  }

  /** A token of a modeless collection moves to one that it varies with. */
  placedIn(home: TokenCollection): { collection: string; values: ModeValues } {
    const inMode = (mode: string): Entry =>
      explore<Entry>(
        (choice) =>
          this.definition((one) => (one === home ? mode : choice(one))),
        (collection, byMode) => this.variation(collection, byMode),
      );
    const values = modeValues(home.modes.map((mode) => [mode, inMode(mode)]));
    const only = home.modes.length === 1 && values.get(UNNAMED_MODE);
    return only && only.kind === 'variation'
      ? { collection: only.collection, values: only.values }
      : { collection: home.name, values };
  }

  private definition(choice: ModeChoice): Definition | undefined {
    const { sources } = this.types;
    const written = sources.written(this.path, choice);
    if (!written) return undefined;
    const constant = this.constants.get(written);
    if (constant) return constant;

    const evaluation = new Evaluation(this.types, choice);
    let isConstant = true;
    const isRefused =
      this.types.isRefused(this.path) ||
      sources.declaration(this.path, choice)?.unreadable;
    let value = UNREADABLE;
    try {
      if (!isRefused) value = this.read(written, evaluation);
    } catch (error) {
      if (!(error instanceof ValueFault)) throw error;
      const { message, node } = error;
      this.report.error('UNREADABLE_VALUE', message, node.at, this.path);
      // In another mode, what it refers to may have a value.
      isConstant = false;
    }

    const source = sourceOf(written.value);
    const definition: Definition = { kind: 'definition', value, source };
    if (evaluation.computed) definition.expression = textOf(written.value);
    else if (written.expression) definition.expression = written.expression;
    if (isConstant && !evaluation.computed) {
      this.constants.set(written, definition);
      return definition;
    }
    const key = JSON.stringify(definition);
    if (!this.computed.has(key)) this.computed.set(key, definition);
    return this.computed.get(key);
  }

  private read(written: Written, evaluation: Evaluation): TokenValue {
    if (this.type === 'unknown') {
      const alias = evaluation.alias(written.value);
      if (alias) return withAlpha(alias, written.alpha, evaluation);
      const message =
        'The type of this value cannot be told. Add a $type to the token or its group.';
      throw new ValueFault(message, written.value);
    }
    const value = evaluation.read(this.type, written);
    for (const { code, message, node } of evaluation.warnings) {
      if (written.partial && code === 'MISSING_PART') continue;
      this.report.warning(code, message, node.at, this.path);
    }
    return written.restore?.(value) ?? value;
  }

  private variation(
    { name, modes }: TokenCollection,
    byMode: [string, Entry][],
  ): Entry {
    const first = byMode[0]?.[1];
    if (byMode.every(([, entry]) => entry === first)) return first;
    const values = modeValues(byMode);
    const twin = this.variations.find(
      (other) =>
        other.collection === name &&
        modes.every((mode) => other.values.get(mode) === values.get(mode)),
    );
    if (twin) return twin;
    const variation: Variation = {
      kind: 'variation',
      collection: name,
      values,
    };
    this.variations.push(variation);
    return variation;
  }
}

function modeValues(byMode: [string, Entry][]): ModeValues {
  const values: ModeValues = new Map();
  for (const [mode, entry] of byMode) if (entry) values.set(mode, entry);
  return values;
}

function textOf(node: TreeNode): string {
  return (
    stringOf(node) ??
    jsonReferenceIn(node)?.text ??
    JSON.stringify(plainOf(node))
  );
}
