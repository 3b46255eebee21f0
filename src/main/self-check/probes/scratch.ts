import type { FileScope } from '../../runtime/file-scope';

/** All of the self-check's plugin data is here, apart from Lockstep's records. */
export const SCRATCH_NAMESPACE = 'lockstep.self_check';

/** The key that the probe of client storage uses. */
export const SCRATCH_SETTING = 'self-check';

const MARK = 'scratch';
const LAYER_KEY_PREFIX = 'layer.';

type Markable = Pick<
  Variable,
  'id' | 'getSharedPluginData' | 'setSharedPluginData'
>;

/**
 * Knows what the self-check made. Names prove nothing, so each thing is marked
 * with its own id: a copy that someone makes of it has another, and is theirs.
 * As a scope, it shows the sample's push only what this run has made.
 */
export class Scratch implements FileScope {
  readonly styleNamespace = SCRATCH_NAMESPACE;
  /** Also covers a thing whose mark could not be written. */
  private readonly known = new Set<string>();
  private readonly thisRun = new Set<string>();
  private readonly layers = new Set<string>();

  beginRun(): void {
    this.thisRun.clear();
  }

  includes({ id }: { id: string }): boolean {
    return this.thisRun.has(id);
  }

  onCreate(thing: Markable): void {
    const { id } = thing;
    this.known.add(id);
    this.thisRun.add(id);
    thing.setSharedPluginData(SCRATCH_NAMESPACE, MARK, id);
  }

  /** Also noted on the document, so that no page has to be searched for it. */
  onCreateLayer(layer: SceneNode): void {
    const { id } = layer;
    this.layers.add(id);
    this.onCreate(layer);
    figma.root.setSharedPluginData(
      SCRATCH_NAMESPACE,
      LAYER_KEY_PREFIX + id,
      id,
    );
  }

  /** Whether this run of the plugin has made it, or has seen its mark. */
  knows(id: string): boolean {
    return this.known.has(id);
  }

  get knowsNothing(): boolean {
    return this.known.size === 0;
  }

  owns(thing: Markable): boolean {
    const { id } = thing;
    if (this.known.has(id)) return true;
    if (thing.getSharedPluginData(SCRATCH_NAMESPACE, MARK) !== id) return false;
    this.known.add(id);
    return true;
  }

  layerIds(): string[] {
    const noted = recordKeys().flatMap((key) => layerOfKey(key) ?? []);
    return [...new Set([...this.layers, ...noted])];
  }
}

/** The self-check's records on the document: its style ledgers and its layers. */
export function recordKeys(): string[] {
  return figma.root.getSharedPluginDataKeys(SCRATCH_NAMESPACE);
}

export function layerOfKey(key: string): string | undefined {
  return key.startsWith(LAYER_KEY_PREFIX)
    ? key.slice(LAYER_KEY_PREFIX.length)
    : undefined;
}
