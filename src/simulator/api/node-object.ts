import type {
  PageNode,
  SceneNode,
} from '@figma/plugin-typings/plugin-api-standalone';
import type { NodeRecord, NodeType } from '../file/layer-records';
import { holdsLayers } from '../rules/fields';
import { fieldMembers, LAYER_MEMBERS, MODE_MEMBERS } from './layer-members';
import { withMembers, type MemberTable, type ObjectClass } from './members';
import { NodeAccess, nodeById, reachable } from './node-access';
import { PluginDataObject } from './plugin-data-object';
import type { Session } from './session';
import { TEXT_MEMBERS } from './text-members';
import { CHILDREN_MEMBERS, NODE_MEMBERS, TYPE_MEMBERS } from './tree-members';

class NodeObject extends PluginDataObject {
  readonly #access: NodeAccess;

  constructor(session: Session, id: string) {
    const node = nodeById(session.file, id);
    const record = (): NodeRecord => reachable(session, node);
    super(session, { toRead: record, toWrite: record });
    this.#access = new NodeAccess(session, node);
  }

  static accessOf(object: NodeObject): NodeAccess {
    return object.#access;
  }
}

const classes = new Map<NodeType, ObjectClass<NodeObject>>();

/** The API object of a page or layer. */
export function nodeObject<T extends SceneNode | PageNode = SceneNode>(
  session: Session,
  { id, type }: NodeRecord,
): T {
  const kind =
    classes.get(type) ??
    withMembers(
      class extends NodeObject {},
      type.toLowerCase(),
      NodeObject.accessOf,
      membersOf(type),
    );
  classes.set(type, kind);
  return session.object(kind, id) as unknown as T;
}

function membersOf(type: NodeType): MemberTable<NodeAccess> {
  return {
    ...NODE_MEMBERS,
    ...MODE_MEMBERS,
    ...fieldMembers(type),
    ...(type !== 'PAGE' && LAYER_MEMBERS),
    ...(holdsLayers(type) && CHILDREN_MEMBERS),
    ...(type === 'TEXT' && TEXT_MEMBERS),
    ...TYPE_MEMBERS[type],
  };
}
