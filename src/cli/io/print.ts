import { count } from '../../core/model/data/limits';
import {
  distinctPlaces,
  groupByCause,
  modeCounts,
  NEXT_PLACES,
  type CauseGroup,
} from '../../core/model/findings/causes';
import type { Finding } from '../../core/model/findings/finding';

const DETAILED_PER_CODE = 5;

/** Users' text must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, '\ufffd');
}

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(data: object): void {
  process.stdout.write(`${JSON.stringify(data, null, 2)}\n`);
}

function placeText({ file, line, column }: Finding): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

export function findingLine(finding: Finding): string {
  const { severity, code, message } = finding;
  const place = placeText(finding);
  return `${place && `${place}: `}${severity} ${code}: ${message}`;
}

function modesText(group: CauseGroup): string {
  const modes = modeCounts(group).map(
    ([mode, times]) => `${mode} (${count(times)})`,
  );
  return modes.length > 1 ? ` In ${modes.join(', ')}.` : '';
}

/** How often a cause occurs and where next, unless it is only once. */
export function extentLines(group: CauseGroup): string[] {
  const { first, findings } = group;
  if (findings.length === 1) return [];
  const others = distinctPlaces(group).slice(1);
  const next = others.slice(0, NEXT_PLACES);
  const places = next
    .map((each) => [placeText(each), each.path].filter(Boolean).join(' '))
    .filter(Boolean);
  const more = others.length - next.length;
  if (more > 0) places.push(`…and ${count(more)} more; --json lists them all.`);
  const cause = first.message.endsWith(first.cause ?? '')
    ? ''
    : ` ${first.cause}`;
  return [
    `  ${count(findings.length)} times in all.${cause}${modesText(group)}${places.length > 0 ? ' Also at:' : ''}`,
    ...places.map((place) => `    ${place}`),
  ];
}

export function causeText(group: CauseGroup): string {
  return [findingLine(group.first), ...extentLines(group)].join('\n');
}

/** Each cause once, errors first. Only the first few of a code get their details. */
export function printFindings(
  findings: readonly Finding[],
  detailOf?: (finding: Finding) => string | undefined,
): void {
  const groups = groupByCause(findings);
  groups.forEach((group, index) => {
    const { first } = group;
    const isAmongFirst =
      groups[index - DETAILED_PER_CODE]?.first.code !== first.code;
    const detail = isAmongFirst ? detailOf?.(first) : undefined;
    const lines = [
      findingLine(first),
      detail?.trimEnd(),
      ...extentLines(group),
    ];
    print(lines.filter(Boolean).join('\n') + (detail ? '\n' : ''));
  });
}
