import type { Config } from '../../model/config/config';
import type { Finding } from '../../model/findings/finding';
import { definitionsIn, type TokenSet } from '../../model/tokens/token-set';
import { aliasesIn } from '../../model/tokens/token-value';
import { layerFinder } from './rules/token-layers';
import type { Level, Reference, RuleInput } from './rules/rule';
import { RULE_NAMES, type RuleName } from '../../model/findings/rule-names';
import { RULES } from './rule-table';

export interface Checkable {
  tokens: TokenSet;
  config: Config;
  /** What reading or exporting the tokens found. */
  findings: readonly Finding[];
  configFolder?: string;
}

export interface CheckOptions {
  /** Every brand's tokens, by name. */
  brands?: ReadonlyMap<string, TokenSet>;
  /** Rules that something else answers better. */
  except?: readonly RuleName[];
}

export function levelOf(name: RuleName, { rules, preset }: Config): Level {
  const { strict, level } = RULES[name];
  return rules?.[name] ?? (strict && preset === 'strict' ? 'error' : level);
}

function ruleInput(
  { tokens: set, config, configFolder }: Checkable,
  { brands = new Map() }: CheckOptions,
): RuleInput {
  const libraries = set.collections
    .filter((collection) => collection.figma?.library)
    .map((collection) => collection.name);
  const tokens = [...set.tokens.values()].filter(
    (token) => !libraries.includes(token.collection),
  );
  const references = tokens.flatMap((token) =>
    [...new Set(definitionsIn(token.values))].flatMap((definition) =>
      aliasesIn(definition.value).map(({ path }): Reference => ({
        token,
        definition,
        path,
        target: set.tokens.get(path),
      })),
    ),
  );
  return {
    set,
    tokens,
    references,
    config,
    brands,
    layerOf: layerFinder(config, configFolder),
  };
}

export function withoutRepeats(findings: readonly Finding[]): Finding[] {
  return [
    ...new Map(findings.map((each) => [JSON.stringify(each), each])).values(),
  ];
}

/** The findings of reading and of every rule, at the levels that the config sets. */
export function checkContract(
  input: Checkable,
  options: CheckOptions = {},
): Finding[] {
  function atLevel(finding: Finding, rule: RuleName | undefined): Finding[] {
    if (!rule) return [finding];
    const severity = levelOf(rule, input.config);
    return severity === 'off' ? [] : [{ ...finding, severity, rule }];
  }

  const read = input.findings.flatMap((finding) => {
    const rule = RULE_NAMES.find((name) =>
      RULES[name].codes.includes(finding.code),
    );
    return atLevel(finding, rule);
  });
  const shared = ruleInput(input, options);
  const checked = RULE_NAMES.filter(
    (name) =>
      levelOf(name, input.config) !== 'off' && !options.except?.includes(name),
  ).flatMap((name) =>
    [...(RULES[name].check?.(shared) ?? [])].flatMap((finding) =>
      atLevel(finding, name),
    ),
  );
  return withoutRepeats([...read, ...checked]);
}
