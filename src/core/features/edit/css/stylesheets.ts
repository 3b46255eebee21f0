import type { Container, Declaration, Root } from 'postcss';
import parse from 'postcss/lib/parse';
import type { WritableCss } from '../../../formats/assemble/writable';
import { decodeText } from '../../../formats/input/decode-text';
import { textFile, type InputFile } from '../../../formats/input/input-file';
import { reasonToPassOver } from '../../../formats/input/passed-over';
import { CUSTOM_PROPERTY } from '../../../formats/read/css/css-format';
import type { Conditions } from '../../../formats/read/css/property';
import type { Reading, SourcePart } from '../../../formats/read/read-tokens';
import { unescapeName } from '../../../formats/values/css-syntax';
import { extensionOf, normalizePath } from '../../../model/data/file-paths';
import type { Place } from '../../../model/findings/finding';
import type { Token } from '../../../model/tokens/token-set';
import { joinedName } from '../intent/source-parts';
import { encodeLike } from '../text/draft-file';
import type { EditedFile } from '../text/token-edit';
import { propertyName } from './property-name';

/** A declaration, in one of the sets of modes that its rule stands for. */
export interface Declared {
  name: string;
  node: Declaration;
  conditions: Conditions;
}

/** A rule that declares tokens. */
export interface Block {
  file: string;
  node: Container;
  /** Any one of these makes it hold. */
  alternatives: Conditions[];
  /** One level of indentation, in a rule that is still empty. */
  step?: string;
}

interface Sheet {
  input: InputFile;
  text: string;
  root: Root;
  isNew?: true;
}

const keyOf = ({ file, line, column }: Place): string =>
  `${file}:${line}:${column}`;

/** A sheet that declares nothing may still use a property that is renamed or removed. */
function onlyUsesTokens({ path, bytes }: InputFile): boolean {
  if (extensionOf(path) !== 'css' || reasonToPassOver(path)) return false;
  const text = decodeText(bytes);
  return text.includes('var(') && !CUSTOM_PROPERTY.test(text);
}

/** The style sheets as they are being edited. The parser keeps every character that is not. */
export class Stylesheets {
  readonly byName = new Map<string, Declared[]>();
  readonly blocks: Block[] = [];
  readonly removedFiles = new Set<string>();
  private readonly sheets = new Map<string, Sheet>();
  private readonly nodes = new Map<string, Declaration>();

  constructor(
    readonly inputs: readonly InputFile[],
    readonly reading: Reading,
    part: SourcePart,
    { properties }: WritableCss,
  ) {
    for (const input of inputs) {
      const file = normalizePath(input.path);
      if (part.paths.includes(file) || onlyUsesTokens(input))
        this.open(file, input);
    }
    const blocks = new Map<Container, Block>();
    for (const { name, conditions: given, source } of properties) {
      const node = this.declarationAt(source);
      if (!node?.parent || unescapeName(node.prop) !== name) continue;
      const conditions = new Map(
        Array.from(given, ([own, mode]) => [
          joinedName(reading, part, own),
          mode,
        ]),
      );
      this.declared(name).push({ name, node, conditions });
      // `light-dark()` stands for a mode that its rule does not.
      if (/^light-dark\(/i.test(node.value) && conditions.size > 0) continue;
      const block = blocks.get(node.parent) ?? {
        file: source.file,
        node: node.parent,
        alternatives: [],
      };
      if (
        !block.alternatives.some((other) => sameConditions(other, conditions))
      )
        block.alternatives.push(conditions);
      blocks.set(node.parent, block);
    }
    this.blocks.push(...blocks.values());
  }

  private open(file: string, input: InputFile): void {
    const text = decodeText(input.bytes);
    const root = parse(text, { map: false }) as Root;
    this.sheets.set(file, { input, text, root });
    root.walkDecls((node) => {
      const { line = 1, column = 1 } = node.source?.start ?? {};
      this.nodes.set(keyOf({ file, line, column }), node);
    });
  }

  /** Adds a sheet, and gives its root. */
  create(path: string, text: string): Root {
    const root = parse(text, { map: false }) as Root;
    this.sheets.set(path, {
      input: textFile(path, text),
      text: '',
      root,
      isNew: true,
    });
    return root;
  }

  get roots(): Root[] {
    return Array.from(this.sheets.values(), ({ root }) => root);
  }

  declarationAt(place: Place | undefined): Declaration | undefined {
    return place && this.nodes.get(keyOf(place));
  }

  declared(name: string): Declared[] {
    const known = this.byName.get(name) ?? [];
    this.byName.set(name, known);
    return known;
  }

  /** The property that a token is, or is to be. */
  nameOf(token: Pick<Token, 'path'>): string {
    const { source, segments = token.path.split('.') } =
      this.reading.tokens.tokens.get(token.path) ?? {};
    const [written = ''] = source?.pointer ?? [];
    return written.startsWith('--') ? written : propertyName(segments);
  }

  changed(): EditedFile[] {
    return [...this.sheets].flatMap(
      ([file, { input, text, root, isNew }]): EditedFile[] => {
        const { path } = input;
        if (this.removedFiles.has(file))
          return [
            {
              path,
              before: text,
              after: '',
              bytes: new Uint8Array(),
              isRemoved: true,
            },
          ];
        const after = root.toString();
        const bytes = isNew
          ? textFile(path, after).bytes
          : encodeLike(after, input.bytes, text);
        return after === text ? [] : [{ path, before: text, after, bytes }];
      },
    );
  }
}

export function sameConditions(a: Conditions, b: Conditions): boolean {
  return (
    a.size === b.size && [...a].every(([name, mode]) => b.get(name) === mode)
  );
}
