import type { Fact } from './fact';

export const STYLE_FACTS = {
  textStyleBindings: {
    subject: "A text style's bound variables",
    answers: {
      alias: 'come as one alias for each field',
      list: 'come as lists',
      missing: 'are not all read back',
    },
    harmless: ['list'],
  },
  boundLineHeight: {
    subject: 'A number bound to a line height',
    answers: { pixels: 'counts as pixels', other: 'does not count as pixels' },
  },
  percentLineHeight: {
    subject: 'A line height of 120%',
    answers: {
      ratio: 'comes back as 120.00000476837158',
      other: 'comes back as {}',
    },
    harmless: ['other'],
  },
  unloadedFont: {
    subject: 'Setting a font that is not loaded',
    answers: {
      named: 'gives an error that names the font',
      accepted: 'is accepted',
      unknown: 'gives an error that Lockstep does not know',
    },
    harmless: ['accepted'],
  },
  blurLimit: {
    subject: 'A blur of 300',
    answers: { clamped: 'comes back as 250', other: 'comes back as {}' },
    harmless: ['other'],
  },
  shadowBehindNode: {
    subject: 'Unless told otherwise, a drop shadow',
    answers: {
      shown: 'shows through its layer',
      hidden: 'does not show through its layer',
    },
    harmless: ['hidden'],
  },
  effectBindings: {
    subject: 'A shadow written with aliases',
    answers: {
      kept: 'keeps them, its spread and its place in the list',
      changed: 'loses an alias, its spread or its place',
    },
  },
  gradientBindings: {
    subject: 'A gradient stop written with an alias',
    answers: {
      kept: "keeps it and takes the variable's colour",
      changed: 'loses the alias or its colour',
    },
  },
} as const satisfies Record<string, Fact>;

export const LAYER_FACTS = {
  strokeWeightBinding: {
    subject: 'A bound stroke weight',
    answers: {
      sides: 'is read back as four sides',
      single: 'is read back as one field',
      missing: 'is not read back',
    },
    harmless: ['single'],
  },
  cornerRadiusBinding: {
    subject: 'A bound corner radius',
    answers: {
      corners: 'is read back as four corners',
      single: 'is read back as one field',
      missing: 'is not read back',
    },
  },
  unbindSize: {
    subject: "Unbinding a layer's width",
    answers: { works: 'works', ignored: 'does nothing' },
    harmless: ['ignored'],
  },
  boundOpacity: {
    subject: 'The number 50, bound to opacity,',
    answers: { percent: 'gives half opacity', other: 'gives an opacity of {}' },
  },
  boundPaint: {
    subject: 'A bound fill',
    answers: {
      whole: "takes the variable's colour and opacity",
      other: "does not take the variable's colour and opacity",
    },
  },
  defaultModesResolved: {
    subject: "A layer's resolved modes",
    answers: {
      omitted: 'leave out default modes',
      listed: 'include default modes',
    },
    harmless: ['listed'],
  },
  explicitMode: {
    subject: 'A layer that is set to another mode',
    answers: {
      follows: "shows that mode's value",
      other: "does not show that mode's value",
    },
  },
} as const satisfies Record<string, Fact>;
