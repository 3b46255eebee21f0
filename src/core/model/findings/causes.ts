import { groupBy } from '../data/group-by';
import type { Finding, Severity } from './finding';

/** The findings of one cause, which a view shows once. */
export interface CauseGroup {
  key: string;
  /** Stands for them all. */
  first: Finding;
  findings: Finding[];
}

/** The places that a text names after the first. */
export const NEXT_PLACES = 3;

const RANKS: Record<Severity, number> = { error: 0, warning: 1, info: 2 };

function causeOf({ cause, message, path }: Finding): string {
  if (cause !== undefined || path === undefined) return cause ?? message;
  return ` ${message}`.replace(` ${path} `, ' ').replace(`"${path}"`, '');
}

/** Errors first. The causes of one code stay together, the most frequent first. */
export function groupByCause(findings: readonly Finding[]): CauseGroup[] {
  const kinds = groupBy(findings, (each) => `${each.severity} ${each.code}`);
  return [...kinds]
    .flatMap(([kind, ofKind]) =>
      [...groupBy(ofKind, causeOf)]
        .flatMap(([cause, members]): CauseGroup[] => {
          const [first] = members;
          const key = `${kind} ${cause}`;
          return first ? [{ key, first, findings: members }] : [];
        })
        .sort((a, b) => b.findings.length - a.findings.length),
    )
    .sort((a, b) => RANKS[a.first.severity] - RANKS[b.first.severity]);
}

/** The first finding at each place. One token may have a finding for each of its modes. */
export function distinctPlaces({ findings }: CauseGroup): Finding[] {
  const places = groupBy(findings, ({ file, line, column, path }) =>
    JSON.stringify([file, line, column, path]),
  );
  return [...places.values()].flatMap(([first]) => first ?? []);
}

/** The modes that a cause shows in, each with its number of findings. */
export function modeCounts({ findings }: CauseGroup): [string, number][] {
  return [...groupBy(findings, ({ mode }) => mode)].flatMap(([mode, own]) =>
    mode === undefined ? [] : [[mode, own.length]],
  );
}
