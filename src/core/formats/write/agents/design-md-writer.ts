import {
  markdownCode,
  markdownList,
  markdownSection,
  markdownText,
} from '../../../model/data/markdown';
import { writableTokens } from '../../output/writable-tokens';
import type { Output, Writer } from '../../output/writer';
import {
  DESIGN_MD,
  designMdTokens,
  type FrontMatterToken,
} from './design-md-tokens';
import { tokenNote } from './token-note';
import { updateDesignMd, yamlText } from './update-design-md';

/** In the order that the format demands. */
const HEADINGS = new Map([
  ['colors', 'Colors'],
  ['typography', 'Typography'],
  ['spacing', 'Layout'],
  ['rounded', 'Shapes'],
  ['components', 'Components'],
]);

/** The only prose that tokens have is their descriptions. */
function prose(entries: readonly FrontMatterToken[]): string[] {
  return [...HEADINGS].flatMap(([section, heading]) => {
    const items = entries
      .filter(({ keys, token }) => keys[0] === section && tokenNote(token))
      .map(
        ({ id, token }) =>
          `${markdownCode(id)}: ${markdownText(tokenNote(token))}`,
      );
    return markdownSection(`## ${heading}`, [markdownList(items)]);
  });
}

export const designMdWriter: Writer = {
  label: 'DESIGN.md',
  description:
    'Colours, text styles, radii, spacing and components for coding agents. An existing file keeps its prose.',
  forCode: true,
  updates: DESIGN_MD,
  write(given, { existing }) {
    const writable = writableTokens(given);
    const { sections, entries, findings } = designMdTokens(writable.set);
    const blocks = [`---\n${yamlText(sections)}---`, ...prose(entries)];
    const output: Output = existing?.trim()
      ? updateDesignMd(existing, sections)
      : {
          files: [{ path: DESIGN_MD, text: `${blocks.join('\n\n')}\n` }],
          findings: [],
        };
    return {
      files: output.files,
      findings: [...output.findings, ...writable.findings, ...findings],
    };
  },
};
