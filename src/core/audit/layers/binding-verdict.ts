import {
  CoverageTracer,
  describeGaps,
  modeNamesOf,
  type Gap,
} from '../coverage/coverage-tracer';
import type { FileIndex } from '../../figma/ledger/file-index';
import type { SnapshotVariable } from '../../figma/file/snapshot';
import type { ModeSelection } from '../../figma/file/value-graph';
import { MethodError } from '../../model/findings/method-error';
import type { Warning } from '../../model/findings/method-warning';

/** The warnings that go with binding a variable in some modes. Throws if it must not be. */
export function bindingWarnings(
  variable: SnapshotVariable,
  modes: ModeSelection,
  file: FileIndex,
  tracer = new CoverageTracer(file),
): Warning[] {
  const gaps = tracer.gapsUnder(variable, modes);
  const ofKind = (kind: Gap['kind'], all = gaps): Gap[] =>
    all.filter((gap) => gap.kind === kind);
  const detailsOf = (
    found: Gap[],
  ): { modes: string[]; variable_id?: string } => ({
    modes: modeNamesOf(found),
    variable_id: found[0]?.variable.id,
  });

  const missing = ofKind('missing');
  if (missing.length > 0) {
    const message = `${describeGaps(variable, missing)} The layer renders in that mode, so it was not bound. Give a value, or declare a fallback.`;
    throw new MethodError('MISSING_MODE_VALUES', message, detailsOf(missing));
  }
  const broken = ofKind('broken');
  if (broken.length > 0) {
    const message = `${describeGaps(variable, broken)} The layer was not bound.`;
    throw new MethodError('BROKEN_ALIAS', message, detailsOf(broken));
  }

  const warnings = ofKind('fallback').map((gap): Warning => {
    const message = describeGaps(variable, [gap]);
    return {
      code: 'FALLBACK_BINDING',
      message,
      ...detailsOf([gap]),
      fallback_reason: gap.reason,
    };
  });
  const ownModes = file.collections.get(variable.collectionId)?.modes ?? [];
  const elsewhere = ofKind(
    'missing',
    ownModes.flatMap(({ id }) => tracer.gapsIn(variable, id)),
  );
  if (elsewhere.length > 0) {
    const message = `${describeGaps(variable, elsewhere)} The layer is not in that mode now.`;
    warnings.push({
      code: 'MISSING_MODE_VALUES',
      message,
      ...detailsOf(elsewhere),
    });
  }
  return warnings;
}
