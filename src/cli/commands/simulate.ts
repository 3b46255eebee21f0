import type { Finding } from '../../core/model/findings/finding';
import type { QuestionKind } from '../../core/sync/ownership/question';
import type { Plan, StructureCounts, Summary } from '../../core/sync/plan/plan';
import { planPush } from '../../core/sync/plan/plan-push';
import { summarizeStructure } from '../../core/sync/plan/summary';
import { applySteps } from '../../core/features/protocol/apply-steps';
import { createClient } from '../../core/features/protocol/client';
import { MethodError } from '../../core/model/findings/method-error';
import { takeSnapshot } from '../../core/features/protocol/take-snapshot';
import { correctionsOf } from '../../core/features/understanding/corrections';
import { describeReading } from '../../core/features/understanding/describe-reading';
import { offerFindings } from '../../core/features/understanding/offer';
import {
  readCorrected,
  recallReading,
} from '../../core/features/understanding/recall';
import type { Snapshot } from '../../core/figma/file/snapshot';
import { saveFile } from '../../simulator/saved-file/rest-file';
import { openPlugin } from '../../simulator/sandbox/open-plugin';
import { planWithYes, withYesAdvice } from '../io/answers';
import { readPackageFile } from '../io/built-files';
import { exitCodeOf } from '../io/exit-code';
import { openFigmaFile, type FigmaFileOptions } from '../io/figma-file';
import { readInputs } from '../io/load-inputs';
import { print, printFindings, printJson } from '../io/print';
import { writeWholeFile } from '../io/write-file';

export interface SimulateOptions extends FigmaFileOptions {
  save?: string;
  prune?: boolean;
  yes?: QuestionKind[];
  brand?: string;
  json?: boolean;
}

function failureFinding({ code, message }: MethodError): Finding {
  if (code !== 'MODE_LIMIT') {
    return { code: 'PUSH_FAILED', severity: 'error', message };
  }
  const offer =
    'The panel offers to pick modes, or to make a collection for each.';
  return { code, severity: 'error', message: `${message} ${offer}` };
}

function isAdjustment({ code }: Finding): boolean {
  return code === 'VALUE_ADJUSTED';
}

/** After a restore, every change that was planned has been skipped. */
function restoredSummary(planned: Summary): Summary {
  const { created, updated, renamed, removed, skipped } = planned;
  const none = { created: 0, updated: 0, renamed: 0, removed: 0 };
  return {
    ...planned,
    ...none,
    skipped: skipped + created + updated + renamed + removed,
  };
}

function countsOf(summary: Summary | StructureCounts): string {
  return Object.entries(summary)
    .map(([what, count]) => `${count} ${what}`)
    .join(', ');
}

export async function simulate(
  inputs: string[],
  options: SimulateOptions,
): Promise<number> {
  const {
    reading: guess,
    locate,
    ...input
  } = await readInputs(inputs, options);
  const file = await openFigmaFile(options);
  const main = await readPackageFile('build/main.js');
  const plugin = await openPlugin(file, { main, ui: '' });
  const client = createClient(plugin);

  const known = await takeSnapshot(client, { tokens: guess.tokens });
  const { yes = [] } = options;
  const recalled = recallReading({ ...input, guess }, known);
  const taken = yes.includes('reading') ? recalled.offer : undefined;
  const offer = taken ? undefined : recalled.offer;
  const reading = taken
    ? readCorrected({ ...input, guess }, correctionsOf(taken), recalled.reading)
    : recalled.reading;
  const { tokens, config } = reading;
  const choices = { prune: options.prune, hasCorrected: !!taken };
  const preview = async (given?: Snapshot): Promise<Plan> => {
    const snapshot = given ?? (await takeSnapshot(client, { tokens }));
    return planWithYes(yes, (answers) =>
      planPush({ tokens, config, snapshot, choices: { ...choices, answers } }),
    );
  };
  const plan = await preview(reading === guess ? known : undefined);
  let findings = locate(
    withYesAdvice(
      [...offerFindings(reading, offer), ...reading.findings, ...plan.findings],
      plan.questions,
    ),
  );
  let { summary, styleSummary: styles, structure } = plan;
  try {
    const { hasAdjustments } = await applySteps(client, plan.steps);
    // What Figma makes of a value shows only once it is written.
    if (hasAdjustments) {
      const adjusted = (await preview()).findings.filter(isAdjustment);
      findings = [
        ...findings.filter((each) => !isAdjustment(each)),
        ...locate(adjusted),
      ];
    }
  } catch (error) {
    if (!(error instanceof MethodError)) throw error;
    findings.unshift(failureFinding(error));
    summary = restoredSummary(summary);
    styles = restoredSummary(styles);
    structure = summarizeStructure([]);
  } finally {
    plugin.close();
  }

  if (options.save !== undefined) {
    const saved = JSON.stringify(saveFile(file), null, 2);
    await writeWholeFile(options.save, `${saved}\n`);
  }
  const { writes } = plugin.counts;
  if (options.json) {
    const questions = plan.questions.map(({ kind, text, answer = false }) => ({
      kind,
      text,
      answer,
    }));
    printJson({ summary, styles, ...structure, writes, questions, findings });
  } else {
    printFindings(findings);
    for (const { text, ifYes, answer } of plan.questions)
      if (answer) print(`${text} Yes: ${ifYes}`);
    for (const line of describeReading(reading)) print(line);
    print(`Variables: ${countsOf(summary)}.`);
    if (Object.values(styles).some(Boolean))
      print(`Styles: ${countsOf(styles)}.`);
    const { collections, modes } = structure;
    if (Object.values(collections).some(Boolean))
      print(`Collections: ${countsOf(collections)}.`);
    if (Object.values(modes).some(Boolean)) print(`Modes: ${countsOf(modes)}.`);
    print(`Simulated writes: ${writes}.`);
  }
  return exitCodeOf(findings);
}
