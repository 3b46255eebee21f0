import { sameData } from '../../../core/model/data/same-data';
import {
  storedDescription,
  unescapeDescription,
} from '../../../core/figma/file/description';
import {
  aliasTo,
  bezierEasing,
  isAlias,
  isComposed,
  normalizeValue,
  placeholderOf,
  sameValue,
} from '../../../core/figma/file/variable-value';
import type { Easing } from '../../../core/model/tokens/easing';
import type { VARIABLE_FACTS } from '../../../core/features/self-check/facts/variable-facts';
import { explainFailure } from '../../apply/failure';
import { CannotProbe, refusalOf } from './specimens';
import type { Probes } from './probe';
import { probeStoredValues } from './stored-values';

/** The longest chain that tokens are read with. */
const LONGEST_CHAIN = 100;

const UNUSUAL_NAMES = {
  'a group of that name exists': 'border',
  'symbols and other scripts': 'Größe (大) #1 50%, a+b & "c" @2x 🙂',
  '300 characters': 'long/'.repeat(59) + 'names',
};

function acceptance(write: () => unknown): 'accepted' | 'refused' {
  return refusalOf(write) === undefined ? 'accepted' : 'refused';
}

export const VARIABLE_PROBES: Probes<keyof typeof VARIABLE_FACTS> = {
  duplicateNames(make) {
    make.named('gap');
    return acceptance(() => make.named('gap')) === 'accepted'
      ? 'twin'
      : 'thrown';
  },
  caseSensitiveNames(make) {
    make.named('gap');
    return acceptance(() => make.named('Gap')) === 'accepted'
      ? 'distinct'
      : 'clash';
  },
  unusualNames(make) {
    make.named('border/subtle');
    for (const [note, name] of Object.entries(UNUSUAL_NAMES)) {
      let stored = '';
      if (acceptance(() => (stored = make.named(name).name)) === 'refused')
        return { answer: 'refused', note };
      if (stored !== name) return { answer: 'changed', note };
    }
    return 'kept';
  },
  dotInName: (make) => acceptance(() => make.named('space/0.5')),
  dollarInName: (make) => acceptance(() => make.named('$gap')),
  paddedName: (make) => acceptance(() => make.named('a// b')),
  blankCodeSyntax(make) {
    const variable = make.variable('FLOAT');
    return acceptance(() => variable.setVariableCodeSyntax('WEB', ' '));
  },
  escapeDescriptions(make) {
    const variable = make.variable('FLOAT');
    const text = `a<b>&"c'`;
    variable.description = text;
    const { description } = variable;
    if (description === text) return 'kept';
    return unescapeDescription(description) === text ? 'escaped' : 'changed';
  },
  descriptions(make) {
    const variable = make.variable('FLOAT');
    const text = `  ${'Größe  *and* `more`\r\n\n'.repeat(100)} `;
    variable.description = text;
    return variable.description === storedDescription(text)
      ? 'trimmed'
      : 'changed';
  },
  metadata(make) {
    const variable = make.variable('FLOAT');
    variable.scopes = ['GAP', 'CORNER_RADIUS'];
    variable.setVariableCodeSyntax('WEB', 'var(--a, "b")');
    variable.hiddenFromPublishing = true;
    const read = [
      [...variable.scopes].sort(),
      variable.codeSyntax,
      variable.hiddenFromPublishing,
    ];
    variable.scopes = [];
    const written = [['CORNER_RADIUS', 'GAP'], { WEB: 'var(--a, "b")' }, true];
    return sameData(read, written) && variable.scopes.length === 0
      ? 'kept'
      : 'changed';
  },
  booleanScopes(make) {
    const variable = make.variable('BOOLEAN');
    return acceptance(() => (variable.scopes = ['ALL_SCOPES']));
  },
  async deletedVariables(make) {
    const target = make.variable('FLOAT');
    const { id } = target;
    make.variable('FLOAT', aliasTo(id));
    target.remove();
    return (await figma.variables.getVariableByIdAsync(id)) ? 'found' : 'null';
  },
  deletedName(make) {
    make.named('gap').remove();
    return acceptance(() => make.named('gap')) === 'accepted'
      ? 'free'
      : 'taken';
  },
  placeholders(make) {
    const { collection } = make;
    // On a plan with one mode, that one has to do.
    refusalOf(() => collection.addMode('Second'));
    const others = (['COLOR', 'FLOAT', 'STRING', 'BOOLEAN'] as const).filter(
      (type) => {
        const { valuesByMode } = make.variable(type);
        return collection.modes.some(
          ({ modeId }) => !sameData(valuesByMode[modeId], placeholderOf(type)),
        );
      },
    );
    return others.length === 0
      ? 'known'
      : { answer: 'other', note: others.join(', ') };
  },
  float32(make) {
    const stored = Number(make.write(make.variable('FLOAT'), 1.2));
    if (stored === Math.fround(1.2)) return 'rounded';
    return stored === 1.2 ? 'exact' : { answer: 'other', note: String(stored) };
  },
  nudgeSeed: probeStoredValues,
  composedColors(make) {
    const value = { color: aliasTo(make.variable('COLOR').id), opacity: 50 };
    const stored = normalizeValue(make.write(make.variable('COLOR'), value));
    if (sameValue(stored, value)) return 'kept';
    // The ledger copes with a number that Figma has moved, but not with another shape.
    if (
      !isComposed(stored) ||
      !sameValue(stored.color, value.color) ||
      typeof stored.opacity !== 'number'
    )
      return 'changed';
    const note = `an opacity of ${value.opacity} became ${stored.opacity}`;
    return { answer: 'adjusted', note };
  },
  motionTypes(make) {
    const refusal =
      refusalOf(() => make.variable('TIMING')) ??
      refusalOf(() => make.variable('EASING'));
    if (refusal === undefined) return 'available';
    return explainFailure(refusal, '').code === 'TYPE_UNAVAILABLE'
      ? 'gated'
      : 'refused';
  },
  roundCurves(make) {
    if (acceptance(() => make.variable('EASING')) === 'refused')
      throw new CannotProbe('noMotion');
    const curve = bezierEasing([0.2, -0.3, 0.1, 1.4]);
    const stored = make.write(
      make.variable('EASING'),
      curve as VariableValue,
    ) as Easing;
    if (!sameValue(stored, curve)) return 'other';
    return sameData(stored, curve) ? 'exact' : 'rounded';
  },
  cycles(make) {
    const first = make.variable('FLOAT');
    const second = make.variable('FLOAT', aliasTo(first.id));
    if (acceptance(() => make.write(first, aliasTo(second.id))) === 'refused')
      return 'thrown';
    return isAlias(make.read(first)) ? 'stored' : 'ignored';
  },
  crossModeCycles(make) {
    const modeId = make.secondMode();
    const first = make.variable('FLOAT');
    const second = make.variable('FLOAT', aliasTo(first.id));
    refusalOf(() => first.setValueForMode(modeId, aliasTo(second.id)));
    return isAlias(first.valuesByMode[modeId]) ? 'allowed' : 'refused';
  },
  aliasChain(make) {
    let target = make.variable('FLOAT');
    for (let length = 0; length < LONGEST_CHAIN; length++) {
      const next = make.variable('FLOAT');
      refusalOf(() => make.write(next, aliasTo(target.id)));
      if (!isAlias(make.read(next)))
        return { answer: 'cut', note: String(length) };
      target = next;
    }
    return 'whole';
  },
};
