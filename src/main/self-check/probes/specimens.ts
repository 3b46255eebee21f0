import { messageOf } from '../../../core/model/findings/method-error';
import type { Obstacle } from '../../../core/features/protocol/self-check';
import { sampleFont } from '../../../core/features/self-check/sample-font';
import { explainFailure } from '../../apply/failure';
import type { Scratch } from './scratch';

export const SCRATCH_NAME = 'lockstep-self-check';

/** Ends a probe that this file, plan or machine does not allow. */
export class CannotProbe extends Error {
  constructor(readonly obstacle: Obstacle) {
    super(obstacle);
  }
}

/** Kept apart from Figma's refusal to create the thing, which may be a probe's answer. */
class MarkFailed extends Error {}

function attempt(write: () => unknown): string | undefined {
  try {
    write();
    return undefined;
  } catch (error) {
    if (error instanceof MarkFailed || error instanceof CannotProbe)
      throw error;
    if (explainFailure(error, '').code === 'READ_ONLY')
      throw new CannotProbe('readOnly');
    return messageOf(error);
  }
}

/**
 * Figma's words if it refuses a write. It is asked twice, and once more if the
 * words differ, so that a passing failure is not taken for a rule or its wording.
 */
export function refusalOf(write: () => unknown): string | undefined {
  const first = attempt(write);
  if (first === undefined) return undefined;
  const second = attempt(write);
  return second === undefined || second === first ? second : attempt(write);
}

/** Makes the scratch things of one probe. Probes create nothing in any other way. */
export class Specimens {
  readonly onCanvas: (BaseStyle | SceneNode)[] = [];
  private home?: VariableCollection;
  private count = 0;

  constructor(
    private readonly scratch: Scratch,
    readonly fonts: readonly FontName[],
  ) {}

  /** The collection that the probe's variables go into. */
  get collection(): VariableCollection {
    return (this.home ??= this.newCollection());
  }

  newCollection(): VariableCollection {
    return this.marked(figma.variables.createVariableCollection(SCRATCH_NAME));
  }

  extension(): ExtendedVariableCollection {
    return this.marked(this.collection.extend(`${SCRATCH_NAME}-extension`));
  }

  secondMode(): string {
    let modeId = '';
    const refusal = refusalOf(
      () => (modeId = this.collection.addMode('Second')),
    );
    if (refusal !== undefined) throw new CannotProbe('oneMode');
    return modeId;
  }

  named(name: string, type: VariableResolvedDataType = 'FLOAT'): Variable {
    return this.marked(
      figma.variables.createVariable(name, this.collection, type),
    );
  }

  variable(type: VariableResolvedDataType, value?: VariableValue): Variable {
    const variable = this.named(`v${this.count++}`, type);
    if (value !== undefined) this.write(variable, value);
    return variable;
  }

  /** Sets the value in the default mode, and gives what Figma made of it. */
  write(variable: Variable, value: VariableValue): unknown {
    variable.setValueForMode(this.collection.defaultModeId, value);
    return this.read(variable);
  }

  read(variable: Variable): unknown {
    return variable.valuesByMode[this.collection.defaultModeId];
  }

  async textStyle(): Promise<TextStyle> {
    const font = sampleFont(this.fonts);
    if (!font) throw new CannotProbe('noFont');
    await figma.loadFontAsync(font);
    const style = this.style(figma.createTextStyle());
    style.fontName = font;
    return style;
  }

  effectStyle(): EffectStyle {
    return this.style(figma.createEffectStyle());
  }

  paintStyle(): PaintStyle {
    return this.style(figma.createPaintStyle());
  }

  /** A layer that takes no children, so nothing of the user's can end up inside it. */
  rectangle(): RectangleNode {
    const layer = figma.createRectangle();
    this.onCanvas.push(layer);
    this.scratch.onCreateLayer(layer);
    layer.name = SCRATCH_NAME;
    return layer;
  }

  private style<T extends BaseStyle>(style: T): T {
    this.onCanvas.push(style);
    this.marked(style).name = SCRATCH_NAME;
    return style;
  }

  private marked<T extends Parameters<Scratch['onCreate']>[0]>(thing: T): T {
    try {
      this.scratch.onCreate(thing);
      return thing;
    } catch (error) {
      throw new MarkFailed(messageOf(error));
    }
  }
}
