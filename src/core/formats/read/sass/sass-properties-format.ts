import { extensionOf } from '../../../model/data/file-paths';
import type { Format, FormatInput } from '../../assemble/format';
import { isEntrySheet } from '../../input/code-names';
import { likelyCode } from '../code/code-files';
import { readCss } from '../css/css-format';
import { guarded } from '../javascript/modules';
import { compileSheets } from './compile-sheets';
import { hasPageProperties, propertiesAsCss } from './custom-properties';
import { Sheets } from './sheets';

function isScss(path: string): boolean {
  return extensionOf(path) === 'scss';
}

/** By sheet that has custom properties for the page, their CSS, if it can be told. */
export function propertySheets(
  input: FormatInput,
  sheets: Sheets,
): Map<string, string | undefined> {
  const named = likelyCode(input, isScss, () => false);
  const paths = [
    ...new Set([...named, ...input.candidates.filter(isEntrySheet)]),
  ].filter((path) => hasPageProperties(path, input.files.text(path), sheets));
  const texts = new Map<string, string | undefined>();
  for (const [path, compiled] of compileSheets(paths, sheets)) {
    const root = sheets.root(path);
    const text =
      compiled instanceof Error || root instanceof Error
        ? undefined
        : guarded(path, () => propertiesAsCss(path, root, compiled));
    texts.set(path, typeof text === 'string' ? text : undefined);
  }
  return texts;
}

/** Custom properties in the Sass sheets that have no variables to read. */
export const sassPropertiesFormat: Format = {
  id: 'css',
  read(input) {
    const texts = [...propertySheets(input, new Sheets(input.files))].flatMap(
      ([path, text]) => (text === undefined ? [] : { path, text }),
    );
    const reading = readCss(texts, input);
    return reading && { ...reading, label: 'Custom properties in Sass' };
  },
};
