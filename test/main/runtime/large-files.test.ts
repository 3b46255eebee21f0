import { describe, expect, it } from 'vitest';
import { auditFile } from '../../../src/core/audit/coverage/audit-file';
import { coverageReport } from '../../../src/core/audit/coverage/coverage-report';
import { applySteps } from '../../../src/core/features/protocol/apply-steps';
import { takeSnapshot } from '../../../src/core/features/protocol/take-snapshot';
import { openSession } from '../../figma-session';
import { numbered, resolver, themed } from '../../token-files';

const COUNT = 600;
const tokens = (offset = 0) =>
  themed(numbered(COUNT, offset), numbered(COUNT, 1000));

describe('calls into Figma', () => {
  it('writes little more than a variable and its values at first', async () => {
    const figma = await openSession();
    const { writes } = await figma.push(tokens());
    const floor = COUNT * 3;
    expect(writes).toBeGreaterThan(floor);
    expect(writes).toBeLessThanOrEqual(floor * 1.02);
  });

  it('reads each field once to find that nothing has changed', async () => {
    const figma = await openSession();
    await figma.push(tokens());
    const { reads } = figma.plugin.counts;
    expect((await figma.push(tokens())).writes).toBe(0);
    expect(figma.plugin.counts.reads - reads).toBeLessThan(COUNT * 10);
  });

  it('reads only as far as a page of the list goes', async () => {
    const figma = await openSession();
    await figma.push(tokens());
    const { reads } = figma.plugin.counts;
    const { data } = await figma.client.call('list_variables', { limit: 2 });
    expect(data.next_cursor).toBe(figma.id('t2'));
    expect(figma.plugin.counts.reads - reads).toBeLessThan(100);
  });
});

describe('work in slices', () => {
  it('pages through the list from one collection into the next', async () => {
    const figma = await openSession();
    await figma.push(
      resolver({ a: 1, b: 2 }, { size: { s: numbered(3), l: numbered(3, 5) } }),
    );
    const names = [];
    let cursor;
    do {
      const { data } = await figma.client.call('list_variables', {
        cursor,
        limit: 2,
      });
      names.push(data.variables.map(({ name }) => name).join());
      cursor = data.next_cursor;
    } while (cursor);
    expect(names).toEqual(['a,b', 't0,t1', 't2']);
  });

  async function slowAudit() {
    const figma = await openSession();
    await figma.push(themed({ a: 1, b: 2 }, { a: 3 }));
    figma.addVariable('theme', 'copied', 'FLOAT', 4, 4);
    let now = Date.now();
    figma.plugin.setClock(() => (now += 100));
    return figma;
  }

  it('audits with pauses to the same result as without', async () => {
    const figma = await slowAudit();
    let pauses = 0;
    const { data } = await figma.client.call(
      'audit_coverage',
      {},
      ({ phase }) => {
        if (phase === 'checking') pauses++;
      },
    );
    expect(pauses).toBeGreaterThan(3);
    expect(data.findings).toHaveLength(1);
    expect(data.unconfirmed).toHaveLength(1);
    expect(data).toEqual(
      coverageReport(auditFile(await takeSnapshot(figma.client))),
    );
  });

  it('stops an audit that is cancelled after the file is read', async () => {
    const figma = await slowAudit();
    const audit = figma.client.call('audit_coverage', {}, ({ phase }) => {
      if (phase === 'checking') void figma.client.call('cancel', {});
    });
    await expect(audit).rejects.toMatchObject({ code: 'CANCELLED' });
  });

  it('notices a deletion in a collection too large to list in every slice', async () => {
    const figma = await openSession();
    await figma.push(tokens());
    const { steps } = await figma.preview(tokens(1));
    const late = figma.variable(`t${COUNT - 1}`);
    figma.plugin.setClock(() => figma.plugin.counts.writes);
    let deleted = false;
    const applying = applySteps(figma.client, steps, ({ phase }) => {
      if (phase !== 'writing' || deleted) return;
      deleted = true;
      late.remove();
    });
    await expect(applying).rejects.toMatchObject({
      code: 'STALE_PLAN',
      details: { restored: true },
    });
    expect(figma.values('t0').light).toBe('0');
  });
});
