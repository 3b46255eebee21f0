import { extensionOf } from '../../../model/data/file-paths';
import type { Format, FormatInput, FormatReading } from '../../assemble/format';
import { Report } from '../../parse/report';
import { findClassModes, type ClassModes } from './class-modes';
import { withFileModes } from './file-modes';
import { propertyTokens } from './property-tokens';
import { rootFontSize } from './root-font-size';
import { readStylesheet, reportScoped, type Stylesheet } from './stylesheet';
import { withTailwindPalette } from './tailwind-palette';

export const CUSTOM_PROPERTY = /(^|[{;]|\*\/)[ \t]*--[^\s:;{}]+\s*:/m;

const CUSTOM_MEDIA = /@custom-media\s+(--[\w-]+)([^;{}]{1,200});/g;

const SET_UP = /tailwindcss|font-size/i;

export const cssFormat: Format = {
  id: 'css',
  read(input) {
    const texts = input.candidates
      .filter((path) => isStylesheet(path, input))
      .map((path) => ({ path, text: input.files.text(path) }));
    return readCss(texts, input, true);
  },
};

export interface SheetText {
  path: string;
  text: string;
}

/** `areFiles` says that the texts are whole files, and not made from Sass or code. */
export function readCss(
  texts: readonly SheetText[],
  input: FormatInput,
  areFiles = false,
): FormatReading | undefined {
  const sheets = readSheets(texts, input);
  const declared = withTailwindPalette(sheets);
  if (declared.length === 0) return undefined;
  const { properties, defaults } = withFileModes(declared, input);
  const { config, statesRemBase, report } = input;
  const remBase =
    (statesRemBase ? undefined : rootFontSize(sheets, report)) ??
    config.remBase;
  return {
    label: 'CSS custom properties',
    remBase,
    // What holds with no selector is the default, by the rules of CSS.
    statesDefaultModes: true,
    writable: areFiles ? { format: 'css', properties } : undefined,
    tokens: propertyTokens(
      properties,
      { ...input, config: { ...config, remBase } },
      defaults,
    ),
  };
}

interface ReadSheet {
  path: string;
  sheet: Stylesheet;
  faults: Report;
  /** It has custom properties, and not only settings. */
  declares: boolean;
}

function isStylesheet(path: string, { files }: FormatInput): boolean {
  if (extensionOf(path) === 'css') return true;
  return files.isPasted(path) && !files.text(path).includes('```');
}

function readSheets(
  texts: readonly SheetText[],
  input: FormatInput,
): Stylesheet[] {
  const { files, report } = input;
  const customMedia = new Map(
    texts.flatMap(({ text }) =>
      Array.from(text.matchAll(CUSTOM_MEDIA), ([, name, query = '']) => [
        `(${name})`,
        query.trim(),
      ]),
    ),
  );
  const readAll = (classModes: ClassModes): ReadSheet[] =>
    texts
      .filter(({ text }) => CUSTOM_PROPERTY.test(text) || SET_UP.test(text))
      .map(({ path, text }) => {
        const faults = new Report();
        const known = { classModes, customMedia };
        const sheet = readStylesheet(path, text, faults, 1, known);
        return { path, sheet, faults, declares: CUSTOM_PROPERTY.test(text) };
      });

  // Which classes are modes shows only when all the sheets are read.
  let read = readAll(new Map());
  const classModes = findClassModes(
    read.map(({ sheet }) => sheet),
    input,
  );
  if (classModes.size > 0) read = readAll(classModes);

  for (const { path, sheet, faults, declares } of read) {
    // A sheet with no tokens may still set what the others rely on.
    if (!declares) continue;
    report.absorb(faults);
    if (sheet.properties.length > 0) {
      files.use(path, 'tokens');
      reportScoped(sheet, report);
    } else if (faults.incomplete) {
      files.ignore(path, 'Cannot be parsed');
    }
  }
  return read.map(({ sheet }) => sheet);
}
