import type {
  ComponentNode,
  FindAllCriteria,
  FrameNode,
  InstanceNode,
  PageNode,
  SceneNode,
} from '@figma/plugin-typings/plugin-api-standalone';
import {
  ancestry,
  subtrees,
  type NodeRecord,
  type NodeType,
} from '../file/layer-records';
import { invalidArgument, notModelled } from '../rules/arguments';
import { DocumentObject } from './document-object';
import type { Members, MemberTable, Property } from './members';
import { isReachable, nodeOfArgument, type NodeAccess } from './node-access';
import { nodeObject } from './node-object';
import type { Session } from './session';
import { refuseSync } from './dynamic-page';

type Criteria = FindAllCriteria<SceneNode['type'][]>;

export const NODE_MEMBERS = {
  id: { get: ({ node }) => node.id },
  type: { get: ({ node }) => node.type as 'FRAME' },
  removed: { get: ({ node }) => node.removed },
  parent: {
    get: (self) =>
      self.read('get_parent', () => {
        const { session, node } = self;
        if (node.parent) return nodeObject<FrameNode>(session, node.parent);
        const root = session.object(DocumentObject, '0:0');
        return root as unknown as FrameNode['parent'];
      }),
  },
  remove: (self) =>
    self.write('remove', () => {
      const { node, file } = self;
      const inInstance = ancestry(node.parent).some(
        ({ type }) => type === 'INSTANCE',
      );
      if (inInstance || node === file.canvas.currentPage) {
        throw new Error('Removing this node is not allowed');
      }
      file.canvas.removeNode(node);
    }),
} satisfies Members<NodeAccess, FrameNode>;

export const CHILDREN_MEMBERS = {
  children: {
    get: (self) =>
      self.read('get_children', () =>
        objectsOf(self.session, loadedChildren(self)),
      ),
  },
  findAllWithCriteria: (self, criteria: Criteria) =>
    self.read('findAllWithCriteria', () =>
      findAll(self.session, loadedChildren(self), criteria),
    ),
} satisfies Members<NodeAccess, FrameNode>;

export const TYPE_MEMBERS: Partial<Record<NodeType, MemberTable<NodeAccess>>> =
  {
    PAGE: {
      loadAsync: async (self) =>
        self.read('loadAsync', () => {
          self.session.loadedPages.add(self.node);
        }),
      selection: {
        get: (self) =>
          self.read('get_selection', () =>
            objectsOf(self.session, self.file.canvas.selectionOf(self.node)),
          ),
        // Not a write: a viewer can select too.
        set: (self, layers) =>
          self.session.call('set_selection', () => select(self, layers)),
      },
    } satisfies Members<NodeAccess, PageNode>,
    INSTANCE: {
      mainComponent: refused('mainComponent', 'getMainComponentAsync'),
    } satisfies Members<NodeAccess, InstanceNode>,
    COMPONENT: {
      instances: refused('instances', 'getInstancesAsync'),
    } satisfies Members<NodeAccess, ComponentNode>,
  };

export function findAll(
  session: Session,
  roots: NodeRecord[],
  { types, ...others }: Criteria,
): SceneNode[] {
  const [other] = Object.keys(others);
  if (other) throw notModelled(`The criterion "${other}"`);
  if (!Array.isArray(types)) throw invalidArgument('types', 'Expected array');
  const wanted = new Set<string>(types);
  const found = [...subtrees(roots)].filter(({ type }) => wanted.has(type));
  return objectsOf(session, found);
}

function objectsOf(session: Session, nodes: NodeRecord[]): SceneNode[] {
  return nodes
    .filter((node) => isReachable(session, node))
    .map((node) => nodeObject(session, node));
}

function loadedChildren({ session, node }: NodeAccess): NodeRecord[] {
  if (node.type !== 'PAGE' || session.isLoaded(node)) return node.children;
  throw new Error(
    'Cannot access property `children` on a page that has not been explicitly loaded. Remember to call `await page.loadAsync()` or `await figma.loadAllPagesAsync()` first.',
  );
}

function select({ session, node: page }: NodeAccess, input: unknown): void {
  if (!Array.isArray(input)) {
    throw invalidArgument('selection', 'Expected array');
  }
  const layers = input.map((layer) => nodeOfArgument(session, layer));
  if (layers.some(({ parent }) => ancestry(parent).at(-1) !== page)) {
    throw new Error(
      'The selection of a page can only include nodes in that page',
    );
  }
  session.file.canvas.select(page, layers);
}

function refused(name: string, instead: string): Property<NodeAccess, never> {
  return {
    get: ({ session }) => refuseSync(session, `get_${name}`, `node.${instead}`),
  };
}
