import { extensionOf } from '../../../model/data/file-paths';
import type { Format, FormatInput } from '../../assemble/format';
import { Report } from '../../parse/report';
import { propertyTokens } from './property-tokens';
import { rootFontSize } from './root-font-size';
import { readStylesheet, reportScoped, type Stylesheet } from './stylesheet';
import { withTailwindPalette } from './tailwind-palette';

const CUSTOM_PROPERTY = /(^|[{;]|\*\/)[ \t]*--[^\s:;{}]+\s*:/m;

const SET_UP = /tailwindcss|font-size/i;

export const cssFormat: Format = {
  id: 'css',
  read(input) {
    const sheets = input.candidates.flatMap(
      (path) => readFile(path, input) ?? [],
    );
    const properties = withTailwindPalette(sheets);
    if (properties.length === 0) return undefined;
    const { config, statesRemBase, report } = input;
    const remBase =
      (statesRemBase ? undefined : rootFontSize(sheets, report)) ??
      config.remBase;
    return {
      label: 'CSS custom properties',
      remBase,
      tokens: propertyTokens(properties, {
        ...input,
        config: { ...config, remBase },
      }),
    };
  },
};

function readFile(path: string, input: FormatInput): Stylesheet | undefined {
  const { files, report } = input;
  if (extensionOf(path) !== 'css' && !files.isPasted(path)) return undefined;
  const text = files.text(path);
  const isMarkdown = extensionOf(path) === '' && text.includes('```');
  if (isMarkdown || !CUSTOM_PROPERTY.test(text)) {
    files.foundNothingIn(path);
    // A sheet with no tokens may still set what the others rely on.
    const isSetUp = !isMarkdown && SET_UP.test(text);
    return isSetUp ? readStylesheet(path, text, new Report()) : undefined;
  }
  const known = report.findings.length;
  const sheet = readStylesheet(path, text, report);
  if (sheet.properties.length === 0) {
    if (report.findings.length > known) files.ignore(path, 'Cannot be parsed');
    else files.foundNothingIn(path);
    return sheet;
  }
  files.use(path, 'tokens');
  reportScoped(sheet, report);
  return sheet;
}
