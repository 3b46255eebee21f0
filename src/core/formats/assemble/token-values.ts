import type { Definition, TokenType } from '../../model/tokens/token-set';
import type { TokenValue } from '../../model/tokens/token-value';
import { jsonReferenceIn } from '../parse/json-reference';
import { plainOf, sourceOf, stringOf, type TreeNode } from '../parse/tree';
import type { Report } from '../parse/report';
import { withAlpha } from '../values/color';
import { ValueFault } from '../values/value-context';
import { writtenIn, type ModeChoice, type Written } from './declaration';
import { Evaluation } from './evaluation';
import type { DeclaredPath } from './extensions';
import { sharedDefinition } from './placed-values';
import type { TokenTypes } from './token-types';

const UNREADABLE: TokenValue = { kind: 'unreadable' };

/** Works out one token's definitions. Equal ones are one and the same object. */
export class TokenValues {
  readonly type: TokenType;
  private readonly path: string;
  private readonly isRefused: boolean;
  /** Mostly one or a few, for which a list is cheaper than a map. */
  private readonly constants: [Written, Definition][] = [];
  private computed?: Map<string, Definition>;

  constructor(
    private readonly slot: DeclaredPath,
    private readonly types: TokenTypes,
    private readonly report: Report,
  ) {
    const { path } = slot;
    this.path = path;
    this.type = types.agreedType(slot) ?? types.typeOf(path);
    this.isRefused = this.type === 'unknown' && types.isRefused(path);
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
    let isConstant = true;
    const isRefused = this.isRefused || declaration?.unreadable;
    let value = UNREADABLE;
    try {
      if (!isRefused) value = this.read(written, evaluation);
    } catch (error) {
      if (!(error instanceof ValueFault)) throw error;
      const { message, node } = error;
      this.report.error('UNREADABLE_VALUE', message, node.position, this.path);
      // In another mode, what it refers to may have a value.
      isConstant = false;
    }

    const source = sourceOf(written.value);
    const definition: Definition = { kind: 'definition', value, source };
    if (evaluation.computed) definition.expression = textOf(written.value);
    else if (written.expression) definition.expression = written.expression;
    if (isConstant && !evaluation.computed && !evaluation.looked) {
      this.constants.push([written, definition]);
      return definition;
    }
    return sharedDefinition(definition, (this.computed ??= new Map()));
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
      this.report.warning(code, message, node.position, this.path);
    }
    return written.restore?.(value) ?? value;
  }
}

function textOf(node: TreeNode): string {
  return (
    stringOf(node) ??
    jsonReferenceIn(node)?.text ??
    JSON.stringify(plainOf(node))
  );
}
