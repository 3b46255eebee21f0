import {
  markdownList,
  markdownSection,
  markdownTable,
  markdownText,
} from '../../model/data/markdown';
import type { CoverageReport } from './coverage-report';

export function reportMarkdown({
  collections,
  findings,
  unconfirmed,
  layers,
}: CoverageReport): string {
  const figures = collections.flatMap(({ name, modes }) =>
    modes.map((mode) =>
      [
        name,
        mode.name,
        mode.explicit,
        mode.fallback,
        mode.missing,
        mode.unconfirmed,
      ].map((cell) => markdownText(String(cell))),
    ),
  );
  const suspects = (quiet: boolean): string =>
    markdownList(
      unconfirmed
        .filter((group) => group.quiet === quiet)
        .map(
          ({ title, reason }) =>
            `**${markdownText(title)}**. ${markdownText(reason)}`,
        ),
    );
  const problems = findings.map(
    ({ code, message }) => `${markdownText(message)} (\`${code}\`)`,
  );
  const issues = (layers?.issues ?? []).map(({ page, name, slot, message }) =>
    [page, name, slot, message].map(markdownText),
  );

  const blocks = [
    '# Mode coverage',
    markdownTable(
      ['Collection', 'Mode', 'Explicit', 'Fallback', 'Missing', 'Unconfirmed'],
      figures,
    ),
    ...markdownSection('## Problems', [markdownList(problems) || 'None.']),
    ...markdownSection('## Worth a look', [suspects(false)]),
    ...markdownSection('## Probably on purpose', [suspects(true)]),
    ...markdownSection('## Layers', [
      layers ? `Layers scanned: ${layers.visited}.` : '',
      issues.length > 0
        ? markdownTable(['Page', 'Layer', 'Where', 'What'], issues)
        : '',
    ]),
  ];
  return `${blocks.join('\n\n')}\n`;
}
