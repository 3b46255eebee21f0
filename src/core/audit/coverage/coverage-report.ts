import type { Finding } from '../../model/findings/finding';
import type { LayerIssue, LayerScan } from '../../figma/file/layer';
import type { Audit, CellAddress } from './audit';
import type { ModeState } from '../../figma/ledger/mode-states';

interface ReportedCell {
  variable_id: string;
  mode_id: string;
}

/** The audit for programs: the result of `audit_coverage`, and the JSON download. */
export interface CoverageReport {
  collections: {
    collection_id: string;
    name: string;
    variable_count: number;
    modes: ({ mode_id: string; name: string } & Record<ModeState, number>)[];
  }[];
  findings: (Finding & {
    collection_id: string;
    variable_id?: string;
    cells: ReportedCell[];
  })[];
  unconfirmed: {
    collection_id: string;
    title: string;
    reason: string;
    score: number;
    quiet: boolean;
    cells: ReportedCell[];
  }[];
  layers?: {
    visited: number;
    issues: {
      kind: LayerIssue['kind'];
      node_id: string;
      name: string;
      page: string;
      slot: string;
      message: string;
    }[];
  };
}

function reportedCells(cells: readonly CellAddress[]): ReportedCell[] {
  return cells.map((address) => ({
    variable_id: address.variableId,
    mode_id: address.modeId,
  }));
}

export function coverageReport(audit: Audit, scan?: LayerScan): CoverageReport {
  const report: CoverageReport = {
    collections: audit.collections.map(({ id, name, variables, modes }) => ({
      collection_id: id,
      name,
      variable_count: variables.length,
      modes: modes.map((mode) => ({
        mode_id: mode.id,
        name: mode.name,
        ...mode.counts,
      })),
    })),
    findings: audit.problems.map((problem) => {
      const { code, severity, message, path, mode } = problem;
      const ids = {
        collection_id: problem.collectionId,
        variable_id: problem.variableId,
      };
      return {
        code,
        severity,
        message,
        path,
        mode,
        ...ids,
        cells: reportedCells(problem.cells),
      };
    }),
    unconfirmed: audit.suspects.map(
      ({ collectionId, title, reason, score, quiet, cells }) => ({
        collection_id: collectionId,
        title,
        reason,
        score: Math.round(score * 1000) / 1000,
        quiet,
        cells: reportedCells(cells),
      }),
    ),
  };
  if (!scan) return report;
  const issues = scan.issues.map(({ kind, layer, label, message }) => {
    return {
      kind,
      node_id: layer.id,
      name: layer.name,
      page: layer.page,
      slot: label,
      message,
    };
  });
  return { ...report, layers: { visited: scan.visited, issues } };
}
