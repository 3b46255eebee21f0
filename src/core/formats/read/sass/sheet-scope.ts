import type { AtRule } from 'postcss';
import type { Place } from '../../../model/findings/finding';
import type { SassValue } from './sass-value';

export interface Variable {
  /** As it is written. */
  name: string;
  value: SassValue;
  /** Where it got its value. */
  place: Place;
  /** It got its value with `!default`. */
  isDefault?: boolean;
  /** The sheets that declare it, even with a `!default` that did not apply. */
  declaredIn: Map<string, Place>;
}

/** A function or a mixin. */
export interface Callable {
  rule: AtRule;
  file: string;
  scope: SheetScope;
}

interface Members {
  variables: Variable;
  functions: Callable;
  mixins: Callable;
}

/** The names of a module, a function or a block. Those of `@import` share one. */
export class SheetScope {
  readonly members: { [Kind in keyof Members]: Map<string, Members[Kind]> } = {
    variables: new Map(),
    functions: new Map(),
    mixins: new Map(),
  };
  /** By namespace: a module, or the URL of one that is built in or not at hand. */
  readonly used = new Map<string, SheetScope | string>();
  /** Those of `@use … as *`. */
  readonly opened: SheetScope[] = [];
  readonly forwarded: { module: SheetScope; prefix: string }[] = [];
  readonly module: SheetScope;
  /** It lies in a function, a mixin or a rule. */
  readonly isLocal: boolean;

  constructor(
    private readonly outer?: SheetScope,
    /** It is a function's, a mixin's or a rule's, whose assignments do not reach the module's variables. */
    private readonly isCall = false,
  ) {
    this.module = outer?.module ?? this;
    this.isLocal = isCall || !!outer?.isLocal;
  }

  find<Kind extends keyof Members>(
    kind: Kind,
    name: string,
    namespace?: string,
  ): Members[Kind] | undefined {
    if (namespace !== undefined) {
      const module = this.module.used.get(namespace);
      return typeof module === 'object'
        ? module.offered(kind, name)
        : undefined;
    }
    return (
      this.members[kind].get(name) ??
      this.outer?.find(kind, name) ??
      this.opened.map((module) => module.offered(kind, name)).find(Boolean)
    );
  }

  /** The variable that an assignment here changes, if it makes no new one. */
  assignable(name: string, isInCall = false): Variable | undefined {
    if (!this.outer) return isInCall ? undefined : this.find('variables', name);
    return (
      this.members.variables.get(name) ??
      this.outer.assignable(name, isInCall || this.isCall)
    );
  }

  private offered<Kind extends keyof Members>(
    kind: Kind,
    name: string,
    seen = new Set<SheetScope>(),
  ): Members[Kind] | undefined {
    if (seen.has(this)) return undefined;
    seen.add(this);
    return (
      this.members[kind].get(name) ??
      this.forwarded
        .filter(({ prefix }) => name.startsWith(prefix))
        .map(({ module, prefix }) =>
          module.offered(kind, name.slice(prefix.length), seen),
        )
        .find(Boolean)
    );
  }
}
