import { extensionOf } from '../../../model/data/file-paths';
import { sameData } from '../../../model/data/same-data';
import type { Reading } from '../../../formats/read/read-tokens';
import { aliasLoops } from '../../../model/tokens/alias-loops';
import {
  modeCombinations,
  ownCollections,
} from '../../../model/tokens/mode-combinations';
import { outsideReferences } from '../../../model/tokens/outside-references';
import { TokenResolver, type Modes } from '../../../model/tokens/resolve-token';
import { definitionsIn, type Token } from '../../../model/tokens/token-set';
import { aliasesIn } from '../../../model/tokens/token-value';
import {
  editsOf,
  reaches,
  type Intended,
  type IntendedToken,
} from '../intent/intended';
import type { TokenEdit } from '../text/token-edit';
import { withIntendedRoots } from './intended-roots';
import { CollectionVerifier, type Mismatch } from './verify-collections';
import { HALF_STEP } from '../values/spell-color';
import { sameTokenValue } from '../../../model/tokens/same-token-value';

/** In CSS, a token's name is its code syntax, so a rename changes both. */
function detailsOf(token: Token, isCss: boolean): unknown {
  const { scopes, hidden, name, codeSyntax = {} } = token.figma ?? {};
  return [
    token.description || undefined,
    token.fallbackReason || undefined,
    Boolean(token.deprecated),
    { scopes, hidden, name: name || undefined },
    Object.fromEntries(
      Object.entries(codeSyntax).filter(([, text]) => text && !isCss),
    ),
  ];
}

/** Says so if a token is not written under its own name. */
function asHeir(token: Token | undefined): string {
  const written = token?.source?.pointer.slice(-token.segments.length) ?? [];
  const isHeir =
    written.at(-1) === token?.segments.at(-1) &&
    !token?.formerPaths &&
    written.length > 1 &&
    written.join('.') !== token?.path;
  return isHeir ? ', as its group extends another' : '';
}

/** Compares a reading of the edited files with what the edits were to make. */
export class Verifier {
  private readonly after: Reading;
  private readonly old: TokenResolver;
  private readonly next: TokenResolver;
  readonly collections: CollectionVerifier;
  private readonly modeEdits: TokenEdit[];

  constructor(
    private readonly before: Reading,
    after: Reading,
    edits: readonly TokenEdit[],
    private readonly intended: Intended,
  ) {
    this.old = new TokenResolver(before.tokens);
    this.after = withIntendedRoots(after, intended);
    this.next = new TokenResolver(this.after.tokens);
    this.modeEdits = edits.filter(
      (edit) => 'collection' in edit && !('path' in edit),
    );
    this.collections = new CollectionVerifier(
      before,
      this.after,
      this.modeEdits,
      intended,
    );
  }

  mismatches(): Mismatch[] {
    const { after, intended } = this;
    const errors = this.newErrors();
    if (after.tokens.incomplete) return errors;
    const tokens = [...intended.tokens].flatMap(([path, token]) => {
      const problem = this.tokenProblem(token);
      return problem ? [{ path, problem }] : [];
    });
    const extra = [...after.tokens.tokens]
      .filter(([path]) => !intended.tokens.has(path))
      .map(([path, token]) => ({
        path,
        problem: `also give ${path}${asHeir(token)}`,
      }));
    return [
      ...errors,
      ...this.newLinks(),
      ...this.collections.mismatches(),
      ...tokens,
      ...extra,
    ];
  }

  private newErrors(): Mismatch[] {
    const errorsIn = ({ findings, tokens }: Reading): Reading['findings'] =>
      [...findings, ...aliasLoops(tokens.tokens)].filter(
        ({ severity }) => severity === 'error',
      );
    const known = new Set(
      errorsIn(this.before).map(
        ({ code, path = '' }) => `${code} ${this.intended.newPath(path)}`,
      ),
    );
    return errorsIn(this.after)
      .filter(({ code, path = '' }) => !known.has(`${code} ${path}`))
      .map(({ path, message }) => ({
        path,
        problem: `have an error (${message.replace(/\.$/, '')})`,
      }));
  }

  private newLinks(): Mismatch[] {
    const known = outsideReferences(this.before.tokens);
    const { tokens } = this.after.tokens;
    return [...tokens.values()].flatMap(({ path, values }) =>
      definitionsIn(values)
        .flatMap(({ value }) => aliasesIn(value))
        .filter((alias) => !tokens.has(alias.path) && !known.has(alias.path))
        .map((alias) => ({
          path,
          problem: `have ${path} refer to ${alias.path}, which they do not define`,
        })),
    );
  }

  private tokenProblem(intended: IntendedToken): string | undefined {
    const { token, oldPath } = intended;
    const { path } = token;
    const actual = this.after.tokens.tokens.get(path);
    if (!actual)
      return `lack ${path}${asHeir(this.before.tokens.tokens.get(oldPath ?? ''))}`;
    if (token.type !== 'unknown' && actual.type !== token.type) {
      return `make ${path} a ${actual.type}`;
    }
    const isCss =
      extensionOf(actual.source?.file ?? '') === 'css' && oldPath !== path;
    if (!sameData(detailsOf(token, isCss), detailsOf(actual, isCss))) {
      return `give ${path} another description or other settings`;
    }
    const isMisplaced =
      actual.collection !==
      this.collections.counterpart(token.collection)?.name;
    const mayMove = intended.cells.some(
      ({ collection }) => collection !== token.collection,
    );
    if (
      isMisplaced &&
      (oldPath === undefined || (this.collections.isPlain && !mayMove))
    ) {
      return `put ${path} in "${actual.collection}"`;
    }
    const wrong = this.combinations(intended, actual).find(
      (modes) => !this.holds(intended, actual, modes),
    );
    return (
      wrong && `give ${path} another value in ${[...wrong.values()].join(', ')}`
    );
  }

  private combinations(
    { token, cells }: IntendedToken,
    actual: Token,
  ): Modes[] {
    const own = [
      ...ownCollections(token),
      ...cells.map((cell) => cell.collection),
    ];
    const now = ownCollections(actual);
    const others = [...this.intended.collections.keys()].filter((name) =>
      now.includes(this.collections.counterpart(name)?.name ?? ''),
    );
    return modeCombinations(
      [...new Set([...own, ...others])].map((name) => ({
        name,
        modes: this.intended.collections.get(name) ?? [],
      })),
    );
  }

  private holds(intended: IntendedToken, actual: Token, modes: Modes): boolean {
    const { token, cells, oldPath } = intended;
    const { remBase } = this.before.config;
    const given = this.next.definition(
      actual,
      this.collections.modesAfter(modes),
      false,
    );
    const cell = cells.findLast((other) => reaches(other, token, modes));
    if (cell)
      return sameTokenValue(cell.value, given?.value, remBase, HALF_STEP);
    const wanted = this.old.definition(token, modes, false);
    if (oldPath === undefined)
      return sameTokenValue(wanted?.value, given?.value, remBase, HALF_STEP);
    // A new mode with no value of its own inherits the one that the other files give.
    const isNew = editsOf(this.modeEdits, 'add-mode').some(
      (edit) => modes.get(edit.collection) === edit.mode,
    );
    if (!wanted && isNew) return true;
    // A computed value follows what it is computed from.
    if (wanted?.expression && given?.expression) {
      if (given.value.kind === wanted.value.kind) return true;
    }
    return sameTokenValue(wanted?.value, given?.value, remBase, 1e-6);
  }
}
