import type { Layer } from '../../../formats/assemble/declaration';
import { inEveryMode } from '../../../formats/assemble/explore';
import { MergedSources } from '../../../formats/assemble/merged-sources';
import type { Report } from '../../../formats/parse/report';
import { atToken } from '../../../model/data/limits';
import type { FindingCode } from '../../../model/findings/finding';
import { reportBreach, type Breach } from './breach';
import { judgeValue } from './judge-value';
import { Resolution } from './resolution';

/** What shows only once the sources are merged. */
const OF_RESOLUTION: readonly FindingCode[] = [
  'BROKEN_REFERENCE',
  'REFERENCE_TYPE',
  'ALIAS_CYCLE',
  'MISSING_TYPE',
];

/** Judges each token of `judged` in every combination of contexts that bears on it. */
export function judgeTokens(
  layers: readonly Layer[],
  judged: readonly Layer[],
  report: Report,
): void {
  const sources = new MergedSources(layers, report);
  for (const { collection, mode, document } of judged) {
    for (const token of document.tokens) {
      const { path, node } = token;
      const found = atToken(node.position, path, () =>
        inEveryMode((choice): Breach[] => {
          const scope = new Resolution(sources, (asked) =>
            asked === collection && mode !== undefined ? mode : choice(asked),
          );
          const breaches = judgeValue(token, scope);
          if (breaches.length === 0) return breaches;
          // An overridden token is never resolved, and an unread source may hold the target.
          const isResolved =
            scope.tokenAt(path) === token && !report.incomplete;
          return breaches.filter(
            ({ code }) => isResolved || !OF_RESOLUTION.includes(code),
          );
        }),
      );
      for (const breach of found.flat()) reportBreach(report, breach, path);
    }
  }
}
