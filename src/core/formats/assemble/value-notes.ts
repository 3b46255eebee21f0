import { placeOf } from '../../model/findings/finding';
import { definitionsIn, type Token } from '../../model/tokens/token-set';
import type { Report } from '../parse/report';
import type { BareLength, ReferenceFault } from '../values/value-context';

/** What reading the values turns up that can be judged only once all are read. */
export class ValueNotes {
  readonly bareLengths: BareLength[] = [];
  private readonly followOns: { path: string; fault: ReferenceFault }[] = [];

  holdBack(path: string, fault: ReferenceFault): void {
    this.followOns.push({ path, fault });
  }

  /** A token that fails only because another did needs no error of its own. */
  reportFaults(tokens: ReadonlyMap<string, Token>, report: Report): void {
    const hasFailed = (path: string): boolean => {
      const values = tokens.get(path)?.values;
      return (
        !!values &&
        definitionsIn(values).some(({ value }) => value.kind === 'unreadable')
      );
    };
    for (const { path, fault } of this.followOns) {
      if (fault.via.some((other) => other !== path && hasFailed(other)))
        continue;
      const { message, node, sharedCause: cause, missing } = fault;
      report.add({
        code: 'UNREADABLE_VALUE',
        severity: 'error',
        message,
        ...placeOf(node.position),
        path,
        ...(cause && { cause }),
        ...(missing && { missing }),
      });
    }
  }
}
