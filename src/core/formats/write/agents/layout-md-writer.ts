import { groupBy } from '../../../model/data/group-by';
import { distinctFindings } from '../../../model/findings/finding';
import { baseName } from '../../../model/data/file-paths';
import { UNNAMED_MODE, type TokenSet } from '../../../model/tokens/token-set';
import { cssWriter } from '../code/css-writer';
import { contractWriter } from '../dtcg/contract-writer';
import {
  markdownCode,
  markdownSection,
  markdownTable,
  markdownText,
} from '../../../model/data/markdown';
import { writableTokens } from '../../output/writable-tokens';
import type { Output, Writer } from '../../output/writer';
import { codeBlock } from './code-block';
import { listedProperties, type ListedProperty } from './listed-properties';
import { LayoutSections, SECTION_TITLES } from './layout-md-sections';

function referenceTable(properties: readonly ListedProperty[]): string {
  const rows = properties.map(({ token, name, value, category }) => [
    markdownCode(name),
    markdownCode(value),
    token.type,
    SECTION_TITLES[category] ?? '—',
  ]);
  const header = ['Token', 'Value', 'Type', 'Section'];
  return rows.length > 0 ? markdownTable(header, rows) : '';
}

/** Tokens are read, never inferred, so there is no confidence to state. */
function sourceTable({ collections, tokens }: TokenSet): string {
  const members = groupBy(tokens.values(), (token) => token.collection);
  const rows = collections.flatMap(({ name, modes, figma }) => {
    const own = members.get(name) ?? [];
    const files = own.flatMap(({ source }) =>
      source ? baseName(source.file) : [],
    );
    const isFigma = files.length === 0 && figma !== undefined;
    const cells = [
      name,
      modes.filter((mode) => mode !== UNNAMED_MODE).join(', '),
      String(own.length),
      isFigma ? 'Figma' : [...new Set(files)].join(', '),
    ];
    return own.length > 0
      ? [cells.map((cell) => markdownText(cell || '—'))]
      : [];
  });
  const header = ['Collection', 'Modes', 'Tokens', 'Source'];
  return rows.length > 0 ? markdownTable(header, rows) : '';
}

function embedded(title: string, language: string, output: Output): string[] {
  const blocks = output.files.map(({ text }) => codeBlock(language, text));
  return markdownSection(`### ${title}`, blocks);
}

export const layoutMdWriter: Writer = {
  label: 'layout.md',
  description:
    'The sections of a layout.md that tokens can fill, with every token and mode as CSS and DTCG.',
  forCode: true,
  write(given, { remBase }) {
    const { set, findings } = writableTokens(given, { holdsRaw: true });
    const named = listedProperties(set);
    const css = cssWriter.write(set, { remBase, ids: false });
    const dtcg = contractWriter.write(set, { remBase, ids: false });
    const blocks = [
      '# layout.md',
      ...new LayoutSections(set, named.properties).blocks(),
      ...markdownSection('## Appendix A: Complete Token Reference', [
        referenceTable(named.properties),
        ...embedded('CSS', 'css', css),
        ...embedded('DTCG', 'json', dtcg),
      ]),
      ...markdownSection('## Appendix B: Token Source Metadata', [
        sourceTable(set),
      ]),
    ];
    return {
      files: [{ path: 'layout.md', text: `${blocks.join('\n\n')}\n` }],
      findings: distinctFindings([
        ...findings,
        ...named.findings,
        ...css.findings,
        ...dtcg.findings,
      ]),
    };
  },
};
