import type { FrameNode } from '@figma/plugin-typings/plugin-api-standalone';
import { subtrees, type Fields, type NodeType } from '../file/layer-records';
import { inheritedModes } from '../file/resolve-variable';
import { checkType } from '../rules/arguments';
import { checkAliases, checkBinding, storeField } from '../rules/field-changes';
import { bindingSummary } from '../rules/field-values';
import { NODE_FIELDS } from '../rules/fields';
import { fontsOf } from '../rules/fonts';
import { collectionById } from '../rules/lookups';
import {
  assignNodeField,
  bindNodeField,
  changeField,
  nodeValue,
} from '../rules/node-fields';
import { detachStyle, linkOf, STYLE_LINKS } from '../rules/style-links';
import type { Members, MemberTable } from './members';
import type { NodeAccess } from './node-access';
import { aliasOfArgument, idOfArgument } from './object-arguments';
import { dynamicPageError, refuseSync } from './dynamic-page';
import { omit } from '../file/pick-keys';

/** A getter for each field of the type, and the way to set it. */
export function fieldMembers(type: NodeType): MemberTable<NodeAccess> {
  const members: MemberTable<NodeAccess> = {};
  for (const field of NODE_FIELDS[type]) {
    const get = (self: NodeAccess): unknown =>
      self.read(`get_${field}`, () => nodeValue(self, field));
    if (field === 'width' || field === 'height') {
      members[field] = { get };
    } else if (field in STYLE_LINKS) {
      const method = `set${field.charAt(0).toUpperCase()}${field.slice(1)}Async`;
      const set = ({ session }: NodeAccess): never =>
        refuseSync(session, `set_${field}`, `node.${method}`);
      members[field] = { get, set };
      members[method] = async (self, id: string) =>
        self.change(method, () => linkStyle(self, field, id));
    } else {
      members[field] = {
        get,
        set: (self, input) => assign(self, field, input),
      };
    }
  }
  return members;
}

export const LAYER_MEMBERS = {
  boundVariables: {
    get: (self) =>
      self.read('get_boundVariables', () => {
        const { fields } = self.node;
        return bindingSummary(self, [fields, ...(fields.segments ?? [])]);
      }),
  },
  setBoundVariable: (self, field: string, variable: unknown) =>
    self.change('setBoundVariable', () => {
      const alias = aliasOfArgument(self.file, variable);
      checkBinding(self.file, field, alias);
      requireFonts(self, field);
      return bindNodeField(self, field, alias);
    }),
  resolvedVariableModes: {
    get: (self) =>
      self.read('get_resolvedVariableModes', () => ({
        ...defaultModes(self),
        ...inheritedModes(self.node),
      })),
  },
  resize: (self, width: number, height: number) =>
    self.change('resize', () => {
      const { fields } = self.node;
      return {
        ...fields,
        width: storeField('width', width),
        height: storeField('height', height),
        boundVariables: omit(fields.boundVariables ?? {}, ['width', 'height']),
      };
    }),
} satisfies Members<NodeAccess, FrameNode>;

export const MODE_MEMBERS = {
  explicitVariableModes: {
    get: (self) =>
      self.read('get_explicitVariableModes', () => ({
        ...self.node.fields.explicitVariableModes,
      })),
  },
  setExplicitVariableModeForCollection: (
    self,
    collection: unknown,
    modeId: string,
  ) =>
    self.write('setExplicitVariableModeForCollection', () => {
      const { id, modes } = collectionById(self.file, collectionId(collection));
      if (!modes.some((mode) => mode.modeId === modeId)) {
        throw new Error(`Could not find modeId ${modeId} in the collection`);
      }
      const others = self.node.fields.explicitVariableModes;
      setModes(self, { ...others, [id]: modeId });
    }),
  clearExplicitVariableModeForCollection: (self, collection: unknown) =>
    self.write('clearExplicitVariableModeForCollection', () => {
      const modes = self.node.fields.explicitVariableModes ?? {};
      setModes(self, omit(modes, [collectionId(collection)]));
    }),
} satisfies Members<NodeAccess, FrameNode>;

function assign(self: NodeAccess, field: string, input: unknown): void {
  self.change(`set_${field}`, () => {
    const value = storeField(field, input);
    checkAliases(self.file, field, value);
    // A new font replaces the old ones, so only it has to be loaded.
    if (field !== 'fontName') requireFonts(self, field);
    return assignNodeField(self, field, value);
  });
}

function requireFonts(self: NodeAccess, field: string): void {
  if (field !== 'characters' && linkOf(field) !== 'textStyleId') return;
  self.session.fonts.require(fontsOf(self.file, self.node));
}

function linkStyle(self: NodeAccess, link: string, id: string): Fields {
  const { file, node } = self;
  checkType('styleId', 'string', id);
  if (id !== '' && file.canvas.styles.get(id)?.type !== STYLE_LINKS[link]) {
    throw new Error(`Cannot find a ${STYLE_LINKS[link]} style with id "${id}"`);
  }
  const [field = ''] = NODE_FIELDS[node.type].filter(
    (candidate) => linkOf(candidate) === link,
  );
  return changeField(node.fields, link, (holder) =>
    id === '' ? detachStyle(file, holder, field) : { ...holder, [link]: id },
  );
}

function collectionId(collection: unknown): string {
  if (typeof collection !== 'string') {
    return idOfArgument('collection', collection);
  }
  throw dynamicPageError('a collection object');
}

function setModes(
  { session, file, node }: NodeAccess,
  explicitVariableModes: Record<string, string>,
): void {
  const hasBoundFonts = file.canvas.fontConsumers.size > 0;
  session.fonts.guard(hasBoundFonts ? [...subtrees([node])] : [], () =>
    file.canvas.setFields(node, { ...node.fields, explicitVariableModes }),
  );
}

function defaultModes({ file }: NodeAccess): Record<string, string> {
  if (!file.behaviour.defaultModesResolved) return {};
  return Object.fromEntries(
    [...file.collections.values()]
      .filter(({ deleted, isExtension }) => !deleted && !isExtension)
      .map(({ id, defaultModeId }) => [id, defaultModeId]),
  );
}
