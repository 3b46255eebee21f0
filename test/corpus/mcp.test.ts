import { expect, it } from 'vitest';
import { openSession } from '../figma-session';
import {
  joinedReport,
  pagesOf,
  partsOfTokens,
  resourceText,
  sized,
} from '../cli/mcp/follow-cuts';
import { startMcp } from '../cli/mcp/mcp-client';
import { pairPanel } from '../cli/mcp/paired-panel';
import { corpusFolder, loadCase } from './corpus';

const asJson = (data) => JSON.parse(JSON.stringify(data));

it.each([
  'dtcg-resolver/github-primer',
  'figma-rest/canopy',
  'figma-rest/github-primer',
])('gives an agent all of %s in short answers', async (name) => {
  const mcp = await startMcp(corpusFolder(name));
  const { tokens } = JSON.parse(await resourceText(mcp, 'design://tokens'));
  const parts = await partsOfTokens(mcp);
  expect(parts.flatMap((part) => part.tokens)).toEqual(tokens);
  const found = await sized(mcp, 'search_tokens', { query: '' });
  expect(found.total).toBe(tokens.length);
  const nearest = await sized(mcp, 'nearest_token', { value: '#0969da' });
  expect(nearest.tokens).toHaveLength(5);
  const checked = await pagesOf(mcp, 'check_contract');
  const counts = checked.flatMap((page) =>
    page.findings.map(({ count = 1 }) => count),
  );
  expect(counts.reduce((sum, count) => sum + count, 0)).toBe(checked[0].total);

  const files = loadCase(name);
  const dump = name.startsWith('figma-rest')
    ? JSON.parse(String(files[0].bytes))
    : undefined;
  const figma = await openSession({}, dump);
  if (!dump) await figma.push(files);
  await pairPanel(mcp, figma.client);
  const listed = await figma.client.call('list_variables', { limit: 5000 });
  const pages = await pagesOf(mcp, 'list_variables');
  expect(pages.flatMap((page) => page.variables)).toEqual(
    listed.data.variables,
  );
  const audit = await figma.client.call('audit_coverage', {});
  const report = await pagesOf(mcp, 'audit_coverage');
  expect(joinedReport(report)).toEqual(asJson(audit.data));
});
