import { ancestry, type Fields, type NodeRecord } from '../file/layer-records';
import type { SimulatedFile } from '../file/simulated-file';
import { nodeValue, type NodePlace } from '../rules/node-fields';
import { idOfArgument } from './object-arguments';
import type { Session } from './session';

/** One node as one user reaches it: counted, and refused once it is gone. */
export class NodeAccess implements NodePlace {
  readonly file: SimulatedFile;

  constructor(
    readonly session: Session,
    readonly node: NodeRecord,
  ) {
    this.file = session.file;
  }

  read<T>(method: string, run: () => T): T {
    return this.session.read(method, () => {
      reachable(this.session, this.node);
      return run();
    });
  }

  write(method: string, run: () => void): void {
    this.session.write(method, () => {
      reachable(this.session, this.node);
      run();
    });
  }

  /** Replaces the fields, unless that would need a font that is not loaded. */
  change(method: string, next: () => Fields): void {
    this.write(method, () => {
      const { node, file, session } = this;
      const fields = next();
      session.fonts.guard(node.type === 'TEXT' ? [node] : [], () =>
        file.canvas.setFields(node, fields),
      );
    });
  }
}

export function isReachable(session: Session, node: NodeRecord): boolean {
  if (node.removed) return false;
  if (!session.skipInvisibleInstanceChildren) return true;
  const chain = ancestry(node);
  const outermost = chain.findLastIndex(({ type }) => type === 'INSTANCE');
  return chain
    .slice(0, Math.max(outermost, 0))
    .every((other) =>
      nodeValue({ file: session.file, node: other }, 'visible'),
    );
}

export function reachable(session: Session, node: NodeRecord): NodeRecord {
  if (isReachable(session, node)) return node;
  throw new Error(`The node with id "${node.id}" does not exist`);
}

export function nodeById(file: SimulatedFile, id: string): NodeRecord {
  const node = file.canvas.nodes.get(id);
  if (node) return node;
  throw new Error(`The node with id "${id}" does not exist`);
}

export function nodeOfArgument(session: Session, value: unknown): NodeRecord {
  const id = idOfArgument('node', value);
  return reachable(session, nodeById(session.file, id));
}
