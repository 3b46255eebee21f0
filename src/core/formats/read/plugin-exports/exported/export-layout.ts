import { groupBy } from '../../../../model/data/group-by';
import { uniqueNames } from '../../../../model/data/unique-names';
import { hasErrors } from '../../../../model/findings/finding';
import {
  UNNAMED_MODE,
  type TokenCollection,
} from '../../../../model/tokens/token-set';
import type { Layout } from '../../../assemble/assemble';
import type { Declaration, TokenDocument } from '../../../assemble/declaration';
import type { FormatInput } from '../../../assemble/format';
import { plainLayout } from '../../../assemble/plain-layout';
import { settleRivals } from '../../../assemble/rivals';
import { Decisions } from '../../../input/decisions';
import { keySourceOf } from '../../../parse/tree';
import { Report } from '../../../parse/report';
import type { ExportedCollection } from './plugin-export';

export interface Member {
  collection: ExportedCollection | undefined;
  declaration: Declaration;
}

function documentsOf(declarations: readonly Declaration[]): TokenDocument[] {
  return Array.from(
    groupBy(declarations, ({ node }) => node.position.file),
    ([file, tokens]) => ({ file, tokens, groups: [] }),
  );
}

function addCollection(
  { name, modes, prefix, node }: ExportedCollection,
  declarations: readonly Declaration[],
  layout: Layout,
  { rankOf, report }: FormatInput,
): void {
  const source = keySourceOf(node);
  const collection: TokenCollection = {
    name,
    modes: modes.length > 0 ? modes : [UNNAMED_MODE],
    figma: { prefix },
    source,
  };
  const tokens = settleRivals(documentsOf(declarations), rankOf, report).map(
    (token) => ({
      ...token,
      variants: { collection, byMode: token.modes ?? new Map() },
    }),
  );
  layout.collections.push(collection);
  const document = { file: source.file, tokens, groups: [] };
  layout.layers.push({ collection, document });
}

function namedLayout(members: readonly Member[], input: FormatInput): Layout {
  const layout: Layout = { collections: [], layers: [] };
  const unique = uniqueNames(' ');
  let loose: Declaration[] = [];
  for (const [collection, own] of groupBy(members, (one) => one.collection)) {
    const declarations = own.map(({ declaration }) => declaration);
    if (!collection) loose = declarations;
    else
      addCollection(
        { ...collection, name: unique(collection.name) },
        declarations,
        layout,
        input,
      );
  }
  if (loose.length === 0) return layout;
  const plain = plainLayout(documentsOf(loose), input);
  for (const collection of plain.collections)
    collection.name = unique(collection.name);
  return {
    collections: [...layout.collections, ...plain.collections],
    layers: [...layout.layers, ...plain.layers],
  };
}

function hasRivals(
  members: readonly Member[],
  { rankOf }: FormatInput,
): boolean {
  const named = members.flatMap(({ collection, declaration }) =>
    collection ? declaration : [],
  );
  const trial = new Report();
  settleRivals(documentsOf(named), rankOf, trial);
  return trial.findings.length > 0;
}

/** Its name then comes from its whole path, since two collections may have the same. */
function withoutCollection({ collection, declaration }: Member): Declaration {
  const { details, modes, written } = declaration;
  const figma = details.figma && { ...details.figma, name: undefined };
  const loose = { ...declaration, details: { ...details, figma } };
  if (!collection || collection.modes.length > 1) return loose;
  const [only = written] = modes?.values() ?? [];
  return { ...loose, modes: undefined, written: only };
}

/**
 * The collections that the export names. Files that disagree on one are of
 * several Figma files or days, and are laid out as any others would be, if that settles it.
 */
export function exportLayout(
  members: readonly Member[],
  input: FormatInput,
): Layout {
  if (!hasRivals(members, input)) return namedLayout(members, input);
  const documents = documentsOf(members.map(withoutCollection));
  const report = new Report();
  plainLayout(documents, {
    ...input,
    report,
    decisions: new Decisions(report),
  });
  if (hasErrors(report.findings)) return namedLayout(members, input);
  const plain = plainLayout(documents, input);
  // A file that is taken for an older copy has no layer.
  const files = new Set(plain.layers.map(({ document }) => document.file));
  const current = members.filter(({ declaration }) =>
    files.has(declaration.node.position.file),
  );
  return hasRivals(current, input) ? plain : namedLayout(current, input);
}
