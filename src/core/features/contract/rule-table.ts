import type { Rule } from './rules/rule';
import type { RuleName } from '../../model/findings/rule-names';
import { brandParity } from './rules/brand-parity';
import { brokenReference } from './rules/broken-reference';
import { componentRefersToAlias } from './rules/component-refers-to-alias';
import { contrast } from './rules/contrast';
import { cycle } from './rules/cycle';
import { deprecatedReference } from './rules/deprecated-reference';
import { deprecationReplacement } from './rules/deprecation-replacement';
import { description } from './rules/description';
import { duplicateKeys } from './rules/duplicate-keys';
import { literalsInBase } from './rules/literals-in-base';
import { modeKeys } from './rules/mode-keys';
import { naming } from './rules/naming';
import { noMappedLayer } from './rules/no-mapped-layer';
import { referenceType } from './rules/reference-type';
import { repeatedLiteral } from './rules/repeated-literal';
import { structure } from './rules/structure';
import { syntax } from './rules/syntax';
import { unusedBase } from './rules/unused-base';
import { valueType } from './rules/value-type';

export const RULES: Record<RuleName, Rule> = {
  syntax,
  'duplicate-keys': duplicateKeys,
  structure,
  'value-type': valueType,
  'broken-reference': brokenReference,
  cycle,
  'reference-type': referenceType,
  'mode-keys': modeKeys,
  naming,
  'literals-in-base': literalsInBase,
  'component-refers-to-alias': componentRefersToAlias,
  'no-mapped-layer': noMappedLayer,
  'repeated-literal': repeatedLiteral,
  'deprecated-reference': deprecatedReference,
  'deprecation-replacement': deprecationReplacement,
  'brand-parity': brandParity,
  contrast,
  description,
  'unused-base': unusedBase,
};
