import type { Params, Results } from '../../core/features/protocol/methods';
import { QueryError } from '../../core/features/query/choose-modes';
import { LatestKept } from './latest-kept';
import type { PageCall } from './page';
import { coveragePage } from './plugin-pages';

const KEPT_REPORTS = 5;

type Reply = Results['audit_coverage'];
type Call = Params<'audit_coverage'> & PageCall;

/**
 * An audit of a large file takes seconds, and the file may change between two
 * pages. So only the first page audits, and the later ones come from its report.
 */
export class CoverageReports {
  private readonly kept = new LatestKept<{ reply: Reply; scope?: string }>(
    KEPT_REPORTS,
  );

  /** `audit` runs only for a call without a cursor. */
  async page(call: Call, audit: () => Promise<Reply>): Promise<object> {
    const { cursor, limit, collection_id: scope } = call;
    if (cursor === undefined) {
      const reply = await audit();
      const keep = (): string => this.kept.add({ reply, scope });
      return coveragePage(reply, { limit }, keep);
    }

    const [, id = '', position] = /^(.+):(.+)$/.exec(cursor) ?? [];
    const report = this.kept.get(id);
    if (!report) {
      throw new QueryError(
        `The cursor is of none of the last ${KEPT_REPORTS} long coverage reports. Start again without one.`,
      );
    }
    if (report.scope !== scope) {
      throw new QueryError(
        'The cursor is of a report with another collection_id. Give the same as for its first page, or start again without a cursor.',
      );
    }
    return coveragePage(report.reply, { cursor: position, limit }, () => id);
  }
}
