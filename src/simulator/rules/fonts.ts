import type { FontName } from '@figma/plugin-typings/plugin-api-standalone';
import { aliasesIn } from '../file/aliases';
import { isNode, type Consumer } from '../file/layer-records';
import type { SimulatedFile } from '../file/simulated-file';
import { fontOf } from './field-values';
import { runsOf } from './text-runs';

export function fontLabel({ family, style }: FontName): string {
  return `${family} ${style}`;
}

export function isInstalled(file: SimulatedFile, font: FontName): boolean {
  return file.canvas.fonts.some(
    ({ family, style }) => family === font.family && style === font.style,
  );
}

/** The face of each run of a text, or of a text style. */
export function fontsOf(file: SimulatedFile, consumer: Consumer): FontName[] {
  if (consumer.type !== 'TEXT') return [];
  const place = { file, node: isNode(consumer) ? consumer : undefined };
  return runsOf(place, consumer.fields).map((run) => fontOf(place, run.fields));
}

/** The texts and styles whose font may depend on the variable. */
export function fontConsumersOf(
  file: SimulatedFile,
  variableId: string,
): Consumer[] {
  return [...file.canvas.fontConsumers]
    .filter(([boundId]) => leadsTo(file, boundId, variableId))
    .flatMap(([, consumers]) => [...consumers])
    .filter((one) => !(isNode(one) ? one.removed : one.deleted));
}

function leadsTo(file: SimulatedFile, from: string, to: string): boolean {
  const reached = new Set([from]);
  for (const id of reached) {
    const values = file.variables.get(id)?.valuesByMode;
    for (const alias of aliasesIn(values)) reached.add(alias.id);
  }
  return reached.has(to);
}

/** The fonts that one run of a plugin has loaded. A designer has them all. */
export class LoadedFonts {
  private readonly labels = new Set<string>();

  constructor(
    private readonly file: SimulatedFile,
    private readonly hasAll: boolean,
  ) {}

  load(font: FontName): void {
    if (!isInstalled(this.file, font)) {
      throw new Error(`The font "${fontLabel(font)}" could not be loaded`);
    }
    this.labels.add(fontLabel(font));
  }

  require(fonts: FontName[]): void {
    const font = fonts.find((candidate) => !this.has(candidate));
    if (!font) return;
    throw new Error(
      `Cannot write to node with unloaded font "${fontLabel(font)}". Please call figma.loadFontAsync(${JSON.stringify(font)}) and await the returned promise first.`,
    );
  }

  /** Makes a change, unless it would set some text in a face not loaded. */
  guard(consumers: Consumer[], change: () => void): void {
    if (this.hasAll || consumers.length === 0) return change();
    const { file } = this;
    const before = consumers.map(
      (consumer) => new Set(fontsOf(file, consumer).map(fontLabel)),
    );
    file.history.allOrNothing(() => {
      change();
      for (const [index, consumer] of consumers.entries()) {
        const font = fontsOf(file, consumer).find(
          (face) => !this.has(face) && !before[index]?.has(fontLabel(face)),
        );
        if (font) throw new Error(`unloaded font "${fontLabel(font)}"`);
      }
    });
  }

  private has(font: FontName): boolean {
    return this.hasAll || this.labels.has(fontLabel(font));
  }
}
