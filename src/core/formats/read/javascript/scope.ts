import type { Node } from '@babel/types';
import type { Place } from '../../../model/findings/finding';
import type { CodeBudget } from '../../parse/code-budget';
import type { CodeValue } from './code-value';

/** What following one file's code needs from around it. */
export interface ModuleContext {
  file: string;
  budget: CodeBudget;
  /** What `require` gives. */
  require(specifier: string, place: Place): CodeValue;
}

/** An import is followed only when it is used, so that no component is ever parsed. */
type Binding = CodeValue | (() => CodeValue);

/** The names that are declared in a file, a function or a block. */
export class Scope {
  readonly bindings = new Map<string, Binding>();

  constructor(
    readonly module: ModuleContext,
    private readonly outer?: Scope,
  ) {}

  inner(): Scope {
    return new Scope(this.module, this);
  }

  has(name: string): boolean {
    return this.bindings.has(name) || (this.outer?.has(name) ?? false);
  }

  get(name: string): CodeValue | undefined {
    const binding = this.bindings.get(name);
    if (typeof binding === 'function') return binding();
    return binding ?? this.outer?.get(name);
  }

  assign(name: string, value: CodeValue): void {
    if (this.bindings.has(name) || !this.outer) this.bindings.set(name, value);
    else this.outer.assign(name, value);
  }

  placeOf({ loc }: Node): Place {
    const { line = 1, column = 0 } = loc?.start ?? {};
    return { file: this.module.file, line, column: column + 1 };
  }
}
