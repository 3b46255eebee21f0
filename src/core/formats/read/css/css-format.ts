import { extensionOf } from '../../../model/data/file-paths';
import type { Format, FormatInput } from '../../assemble/format';
import type { Property } from './property';
import { propertyTokens } from './property-tokens';
import { readStylesheet, reportScoped } from './stylesheet';

const CUSTOM_PROPERTY = /(^|[{;]|\*\/)[ \t]*--[^\s:;{}]+\s*:/m;

export const cssFormat: Format = {
  read(input) {
    const properties = input.candidates.flatMap((path) =>
      readFile(path, input),
    );
    if (properties.length === 0) return undefined;
    return {
      label: 'CSS custom properties',
      tokens: propertyTokens(properties, input),
    };
  },
};

function readFile(path: string, input: FormatInput): Property[] {
  const { files, report } = input;
  if (extensionOf(path) !== 'css' && !files.isPasted(path)) return [];
  const text = files.text(path);
  const isMarkdown = extensionOf(path) === '' && text.includes('```');
  if (isMarkdown || !CUSTOM_PROPERTY.test(text)) {
    files.foundNothingIn(path);
    return [];
  }
  const known = report.findings.length;
  const sheet = readStylesheet(path, text, report);
  if (sheet.properties.length === 0) {
    if (report.findings.length > known) files.ignore(path, 'Cannot be parsed');
    else files.foundNothingIn(path);
    return [];
  }
  files.use(path, 'tokens');
  reportScoped(sheet, report);
  return sheet.properties;
}
