import type { Report } from '../../../formats/parse/report';
import {
  placeOf,
  type FindingCode,
  type Place,
} from '../../../model/findings/finding';

/** One place that breaks one requirement of the specification. */
export interface Breach {
  code: FindingCode;
  place: Place;
  /** What is wrong here. */
  fact: string;
  /** What the specification asks, in words that fit every such place. */
  requirement: string;
  /** Where the requirement is too wide to be the cause. */
  cause?: string;
}

export function reportBreach(
  report: Report,
  { code, place, fact, requirement, cause = requirement }: Breach,
  path?: string,
): void {
  report.add({
    code,
    severity: 'error',
    message: `${fact} ${requirement}`,
    cause,
    ...placeOf(place),
    ...(path ? { path } : {}),
  });
}
