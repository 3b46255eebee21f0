import {
  NUMERIC_TYPES,
  type Definition,
  type TokenType,
} from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';
import { jsonReferenceIn } from '../parse/json-reference';
import {
  plainOf,
  sourceOf,
  stringOf,
  unknownIn,
  type TreeNode,
} from '../parse/tree';
import type { Report } from '../parse/report';
import type { ReadableType } from '../values/composite-parts';
import { mayBe } from '../values/guess-type';
import { parseString } from '../values/scalars';
import { ReferenceFault, ValueFault } from '../values/value-context';
import { writtenIn, type ModeChoice, type Written } from './declaration';
import { Evaluation } from './evaluation';
import type { DeclaredPath } from './extensions';
import { sharedDefinition } from './placed-values';
import { typeVaries, type TokenTypes } from './token-types';
import { shownBy } from './type-clues';
import type { ValueNotes } from './value-notes';

const UNREADABLE: TokenValue = { kind: 'unreadable' };

class TypeFault extends ValueFault {}

/** Works out one token's definitions. Equal ones are one and the same object. */
export class TokenValues {
  readonly type: TokenType;
  private readonly path: string;
  private readonly isRefused: boolean;
  /** Every value is read as the token's type, whatever it looks like. */
  private readonly isBound: boolean;
  /** Mostly one or a few, for which a list is cheaper than a map. */
  private readonly constants: [Written, Definition][] = [];
  private computed?: Map<string, Definition>;

  constructor(
    private readonly slot: DeclaredPath,
    private readonly types: TokenTypes,
    private readonly notes: ValueNotes,
    private readonly report: Report,
  ) {
    const { path } = slot;
    this.path = path;
    this.type = types.agreedType(slot) ?? types.typeOf(path);
    this.isRefused = this.type === 'unknown' && types.isRefused(path);
    this.isBound = types.dialect.isStrict ?? !!types.declaredType(path);
  }

  definition(choice: ModeChoice): Definition | undefined {
    const { sources } = this.types;
    const declaration =
      this.slot.constant ?? sources.declaration(this.path, choice);
    const written = writtenIn(declaration, choice);
    if (!written) return undefined;
    const constant = this.constants.find((known) => known[0] === written);
    if (constant) return constant[1];

    const evaluation = new Evaluation(this.types, choice);
    let value = UNREADABLE;
    const unknown = unknownIn(written.value) ?? unknownIn(written.alpha);
    if (unknown) {
      const message = `This value cannot be worked out without running the code: ${unknown.reason}. Write the value out, or give the files that the code builds.`;
      this.report.loss('NEEDS_RUNNING', message, unknown.place, this.path);
    }
    try {
      if (!unknown && !this.isRefused && !declaration?.unreadable)
        value = this.read(written, evaluation);
    } catch (error) {
      if (!(error instanceof ValueFault)) throw error;
      if (error instanceof ReferenceFault && error.via.length > 0)
        this.notes.holdBack(this.path, error);
      else this.tell(error);
    }
    if (evaluation.bareLength)
      this.notes.bareLengths.push(evaluation.bareLength);

    const source = sourceOf(written.value);
    const definition: Definition = { kind: 'definition', value, source };
    const isComputed = evaluation.computed && value.kind !== 'raw';
    const expression = isComputed
      ? (written.formula ?? textOf(written.value))
      : written.expression;
    if (expression) definition.expression = expression;
    // In another mode, what it looked at may have another value.
    if (evaluation.looked)
      return sharedDefinition(definition, (this.computed ??= new Map()));
    this.constants.push([written, definition]);
    return definition;
  }

  private tell(fault: ValueFault): void {
    const { message, node, advice } = fault;
    // The parsers' advice shows JSON, which is no help in a style sheet.
    const help = this.types.dialect.isCss ? 'Correct the value.' : advice;
    this.report.error(
      fault instanceof TypeFault ? 'TYPE_VARIES' : 'UNREADABLE_VALUE',
      advice ? `${message} ${help}` : message,
      node.position,
      this.path,
      fault.sharedCause ?? (advice && `Values do not fit their type. ${help}`),
    );
  }

  private read(written: Written, evaluation: Evaluation): TokenValue {
    const type = this.type === 'unknown' ? undefined : this.type;
    if (this.isBound && !type && !evaluation.alias(written.value)) {
      const message =
        'The type of this value cannot be told. Add a $type to the token or its group.';
      throw new ValueFault(message, written.value);
    }
    const value =
      this.isBound || !type
        ? evaluation.read(written, type).value
        : this.readLoosely(written, type, evaluation);
    for (const { code, message, node } of evaluation.warnings) {
      const mayLack = written.partial || !evaluation.dialect.isStrict;
      if (code === 'MISSING_PART' && mayLack) continue;
      const cause =
        code === 'BROWSER_VALUE'
          ? 'Values that are no single fixed value are kept as written.'
          : undefined;
      this.report.warning(code, message, node.position, this.path, cause);
    }
    return value;
  }

  /** A value is read as what it looks like, and again if its token turned out to be something else. */
  private readLoosely(
    written: Written,
    type: ReadableType,
    evaluation: Evaluation,
  ): TokenValue {
    const typed = evaluation.read(written);
    const { type: own, target } = shownBy(typed);
    const shown = own ?? (target ? this.types.typeOf(target) : 'unknown');
    if (shown === type || shown === 'unknown') return typed.value;

    evaluation.warnings.length = 0;
    const { value: node } = written;
    if (type === 'string' && shown === 'gradient')
      return parseString(evaluation.literal(node));
    // Figma holds a font family as a text.
    if (
      type === 'fontFamily' &&
      shown === 'string' &&
      target &&
      !evaluation.dialect.isCss
    )
      return typed.value;
    const isAlike =
      !evaluation.dialect.isCss &&
      NUMERIC_TYPES.includes(type) &&
      NUMERIC_TYPES.includes(shown);
    const fits =
      (target === undefined || isAlike) &&
      type !== 'string' &&
      evaluation.trial(
        () =>
          mayBe(type, evaluation.calculated(node), evaluation) &&
          evaluation.read(written, type),
      );
    if (fits) return evaluation.read(written, type).value;
    if (isAlike) return typed.value;
    throw new TypeFault(typeVaries(type, shown), node);
  }
}

function textOf(node: TreeNode): string {
  return (
    stringOf(node) ??
    jsonReferenceIn(node)?.text ??
    JSON.stringify(plainOf(node))
  );
}
