import * as z from 'zod/mini';
import { groupBy } from '../../../model/data/group-by';
import { sameData } from '../../../model/data/same-data';
import { slug } from '../../../model/tokens/slug';
import {
  childOf,
  nodeAt,
  plainOf,
  scalarAt,
  stringOf,
  type TreeNode,
} from '../../parse/tree';
import { checked } from '../figma/figma-export';
import { colorOf, itemsOf } from './exported/made-nodes';
import {
  rootsMatching,
  type ExportedToken,
  type Plugin,
  type PluginExport,
} from './exported/plugin-export';
import {
  detailsOf,
  segmentsFor,
  variableTypeOf,
} from './exported/variable-details';

const collectionSchema = z.object({
  name: z.string(),
  modes: z.record(z.string(), z.string()),
});

const variableSchema = z.object({
  name: z.string(),
  type: z.enum(['COLOR', 'FLOAT', 'STRING', 'BOOLEAN']),
  valuesByMode: z.record(z.string(), z.unknown()),
});

interface Alias {
  token: ExportedToken;
  mode: string;
  node: TreeNode;
  /** What the plugin notes beside it: the target's name and value. */
  resolved: TreeNode | undefined;
}

function isExport(root: TreeNode): boolean {
  return (
    childOf(root, 'modes')?.kind === 'object' &&
    itemsOf(childOf(root, 'variables')).some((variable) =>
      childOf(variable, 'valuesByMode'),
    )
  );
}

/** Adds one file's variables, and gives back the aliases among their values. */
function addCollection(root: TreeNode, into: PluginExport): Alias[] {
  const { report } = into;
  const given = checked(collectionSchema, root, 'The collection', report);
  if (!given) return [];
  const collection = into.collection({
    name: given.name,
    prefix: slug(given.name),
    modes: Object.values(given.modes),
    node: root,
  });
  return itemsOf(childOf(root, 'variables')).flatMap((node) => {
    const subject = `A variable of ${given.name}`;
    const data = checked(variableSchema, node, subject, report);
    if (!data) return [];
    const settings = {
      variableId: childOf(node, 'id'),
      description: childOf(node, 'description'),
      scopes: childOf(node, 'scopes'),
      codeSyntax: childOf(node, 'codeSyntax'),
      hiddenFromPublishing: childOf(node, 'hiddenFromPublishing'),
    };
    const token: ExportedToken = {
      collection,
      segments: segmentsFor(given.name, data.name),
      name: data.name,
      node,
      type: variableTypeOf(data.type),
      values: new Map(),
      details: detailsOf(settings, report),
    };
    into.tokens.push(token);
    return Object.entries(given.modes).flatMap(([modeId, mode]) => {
      const value = nodeAt(node, ['valuesByMode', modeId]);
      if (value) token.values.set(mode, colorOf(value, 1));
      if (!value || stringOf(childOf(value, 'type')) !== 'VARIABLE_ALIAS')
        return [];
      const resolved = nodeAt(node, ['resolvedValuesByMode', modeId]);
      return { token, mode, node: value, resolved };
    });
  });
}

function resolvesTo(target: ExportedToken, value: TreeNode): boolean {
  const byMode = childOf(target.node, 'resolvedValuesByMode');
  return [...(byMode?.kind === 'object' ? byMode.members.values() : [])]
    .flatMap((resolved) => childOf(resolved, 'resolvedValue') ?? [])
    .some((own) => sameData(plainOf(own), plainOf(value)));
}

function link(aliases: readonly Alias[], into: PluginExport): void {
  const byId = groupBy(into.tokens, ({ details }) => details.figma?.id);
  const byName = groupBy(into.tokens, ({ name }) => name);
  for (const { token, mode, node, resolved } of aliases) {
    const id = stringOf(childOf(node, 'id')) ?? '';
    const name = stringOf(childOf(resolved, 'aliasName'));
    const value = childOf(resolved, 'resolvedValue');
    const fits = (other: ExportedToken): boolean =>
      other !== token && other.type === token.type;
    // Ids repeat between Figma files, and a library's variable has another id there.
    const sameId = (byId.get(id) ?? []).filter(
      (other) => fits(other) && other.name === (name ?? other.name),
    );
    const [namesake, rival] = (byName.get(name) ?? []).filter(
      (other) => fits(other) && value && resolvesTo(other, value),
    );
    const target =
      sameId.find((other) => other.node.position.file === node.position.file) ??
      sameId[0] ??
      (rival ? undefined : namesake);
    if (target) {
      into.aliases.set(node, target);
    } else if (value) {
      token.values.set(mode, colorOf(value, 1));
      into.report.warning(
        'ALIAS_NOT_EXPORTED',
        'This aliases a variable that is not among these files, so it keeps its plain value. Export that collection too to keep the alias.',
        node.position,
        token.segments.join('.'),
      );
    } else {
      const path = (name ?? id).replaceAll('/', '.');
      token.values.set(mode, scalarAt(node, `{${path}}`));
    }
  }
}

/** A file for each collection: `{ name, modes: { id: name }, variables }`. */
export const exportImportVariables: Plugin = {
  label: 'Export/Import Variables export',
  find: (input) => rootsMatching(/"valuesByMode"/, input).filter(isExport),
  read(roots, into) {
    link(
      roots.flatMap((root) => addCollection(root, into)),
      into,
    );
  },
};
