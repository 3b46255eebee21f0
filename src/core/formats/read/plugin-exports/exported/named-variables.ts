import { slug } from '../../../../model/tokens/slug';
import { scalarAt, type TreeNode } from '../../../parse/tree';
import type {
  ExportedCollection,
  ExportedToken,
  PluginExport,
} from './plugin-export';
import { segmentsFor } from './variable-details';

type Variable = Pick<ExportedToken, 'node' | 'type' | 'details'> & {
  collection: ExportedCollection;
  name: string;
};

interface Wish {
  token: ExportedToken;
  mode: string;
  node: TreeNode;
  collection: string | undefined;
  name: string;
}

/** Gathers an export that lists its variables once for each mode, and aliases them by name. */
export class NamedVariables {
  /** By collection and name; then by file. */
  private readonly known = new Map<string, Map<string, ExportedToken>>();
  private readonly wishes: Wish[] = [];

  constructor(private readonly into: PluginExport) {}

  collection(name: string, mode: string, node: TreeNode): ExportedCollection {
    const prefix = slug(name);
    return this.into.collection({ name, prefix, modes: [mode], node });
  }

  /** The token that an earlier mode in this file began, or else a new one. */
  token(variable: Variable): ExportedToken {
    const { collection, name, node } = variable;
    const key = JSON.stringify([collection.name, name]);
    const byFile = this.known.get(key) ?? new Map<string, ExportedToken>();
    this.known.set(key, byFile);
    let token = byFile.get(node.position.file);
    if (!token) {
      const segments = segmentsFor(collection.name, name);
      token = { ...variable, segments, values: new Map() };
      byFile.set(node.position.file, token);
      this.into.tokens.push(token);
    }
    return token;
  }

  alias(wish: Wish): void {
    this.wishes.push(wish);
  }

  /** An alias that leads out of the export stays a reference, for Figma's libraries to answer. */
  link(): void {
    for (const { token, mode, node, collection, name } of this.wishes) {
      const byFile = this.known.get(JSON.stringify([collection, name]));
      const target =
        byFile?.get(node.position.file) ?? byFile?.values().next().value;
      const value = scalarAt(node, `{${name.replaceAll('/', '.')}}`);
      token.values.set(mode, value);
      if (target && target !== token) this.into.aliases.set(value, target);
    }
  }
}
