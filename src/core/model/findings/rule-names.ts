/** The keys of `rules` in the config. Apart from the rules, so that the config needs none of their code. */
export const RULE_NAMES = [
  'syntax',
  'duplicate-keys',
  'structure',
  'value-type',
  'broken-reference',
  'cycle',
  'reference-type',
  'mode-keys',
  'naming',
  'literals-in-base',
  'component-refers-to-alias',
  'no-mapped-layer',
  'repeated-literal',
  'deprecated-reference',
  'deprecation-replacement',
  'brand-parity',
  'contrast',
  'description',
  'unused-base',
] as const;

export type RuleName = (typeof RULE_NAMES)[number];
