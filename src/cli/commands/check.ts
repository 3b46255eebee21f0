import type { Config } from '../../core/model/config/config';
import { groupByCause } from '../../core/model/findings/causes';
import { checkFiles } from '../../core/features/contract/check-files';
import { codeFrames } from '../io/code-frame';
import { exitCodeOf } from '../io/exit-code';
import { githubAnnotation } from '../io/github-annotation';
import { readInputs } from '../io/load-inputs';
import { print, printFindings, printJson } from '../io/print';

export interface CheckOptions {
  brand?: string;
  preset?: Config['preset'];
  format: 'text' | 'github';
  json?: boolean;
}

export async function check(
  inputs: string[],
  options: CheckOptions,
): Promise<number> {
  const { files, reading, locate } = await readInputs(inputs, options);
  const everyBrand = options.brand === undefined;
  const found = checkFiles(files, reading, {
    everyBrand,
    preset: options.preset,
  });
  const findings = locate(found);
  const count = (severity: string): number =>
    findings.filter((finding) => finding.severity === severity).length;
  const summary = {
    tokens: reading.tokens.tokens.size,
    errors: count('error'),
    warnings: count('warning'),
  };

  if (options.json) {
    printJson({ summary, findings });
    return exitCodeOf(findings);
  }
  if (options.format === 'github') {
    for (const group of groupByCause(findings)) print(githubAnnotation(group));
  } else {
    const frameOf = codeFrames(files);
    printFindings(findings, (finding) =>
      frameOf(found[findings.indexOf(finding)] ?? finding),
    );
  }
  print(
    `Tokens: ${summary.tokens}. Errors: ${summary.errors}. Warnings: ${summary.warnings}.`,
  );
  return exitCodeOf(findings);
}
