import { format } from 'prettier';
import { expect, it } from 'vitest';
import { configJsonSchema } from '../../../../src/core/model/config/config-json-schema';
import { RULES } from '../../../../src/core/features/contract/rule-table';
import { FINDING_MEANINGS } from '../../../../src/core/model/findings/meanings';
import { markdownTable } from '../../../../src/core/model/data/markdown';

// `npx vitest run contract/reference --update=true` rewrites the two files.

it('keeps the table of rules and finding codes true', async () => {
  const ruled = Object.entries(RULES).flatMap(
    ([name, { level, strict, codes }]) =>
      codes.map((code) => [
        `\`${name}\``,
        strict ? `${level}; strict: error` : level,
        code,
      ]),
  );
  const others = Object.keys(FINDING_MEANINGS).filter(
    (code) => !ruled.some((row) => row[2] === code),
  );
  const rows = [...ruled, ...others.map((code) => ['', '', code])].map(
    ([rule, level, code]) => [
      rule,
      level,
      `\`${code}\``,
      FINDING_MEANINGS[code],
    ],
  );
  const page = `# Rules and finding codes

Every finding has one of these codes. Where a rule owns the code, the rule's level is the finding's severity in \`lockstep check\`; the [contract](contract.md) page says how to set it.

${markdownTable(['Rule', 'Default level', 'Code', 'Meaning'], rows)}
`;
  await expect(await format(page, { parser: 'markdown' })).toMatchFileSnapshot(
    '../../../../docs/rules.md',
  );
});

it('keeps the published JSON Schema in step with the config', async () => {
  const text = await format(JSON.stringify(configJsonSchema()), {
    parser: 'json',
  });
  await expect(text).toMatchFileSnapshot(
    '../../../../lockstep.config.schema.json',
  );
});
