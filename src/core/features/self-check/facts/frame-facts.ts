import type { Fact } from './fact';

export const FRAME_FACTS = {
  ownStyles: {
    subject: "The panel's own styles",
    answers: { applied: 'apply', broken: 'do not apply as written' },
    vital: true,
  },
  classNames: {
    subject: "The panel's class names",
    answers: {
      distinct: 'differ by more than letter case',
      colliding: 'include {} that differ only in letter case',
    },
    vital: true,
  },
  themeColors: {
    subject: "Figma's theme colours",
    answers: {
      supplied: 'are all supplied',
      missing: 'lack {} that the panel uses',
    },
    vital: true,
  },
  browserFeatures: {
    subject: 'The browser',
    answers: {
      complete: 'has the features that the panel uses',
      lacking: 'lacks {}',
    },
    vital: true,
  },
  compatMode: {
    subject: "The panel's page",
    answers: { quirks: 'is in quirks mode', standards: 'is in standards mode' },
    harmless: ['standards'],
  },
  classCase: {
    subject: 'Class selectors',
    answers: { ignored: 'ignore letter case', heeded: 'heed letter case' },
    harmless: ['heeded'],
  },
  themeClass: {
    subject: 'The class figma-light or figma-dark',
    answers: {
      late: "arrives after the panel's script has run",
      early: "is there before the panel's script runs",
      missing: 'never arrives',
    },
    harmless: ['early'],
  },
  origin: {
    subject: "The panel's origin",
    answers: { null: 'is null', named: 'is not null' },
  },
  messageSource: {
    subject: "The sandbox's messages",
    answers: {
      other: 'do not come from the parent frame',
      parent: 'come from the parent frame',
    },
    harmless: ['parent'],
  },
  secureContext: {
    subject: 'The APIs of a secure context',
    answers: { missing: 'are missing', present: 'are there' },
    harmless: ['present'],
  },
  localStorage: {
    subject: 'Reading localStorage',
    answers: { refused: 'is refused', works: 'works' },
    harmless: ['works'],
  },
  clipboardApi: {
    subject: 'navigator.clipboard',
    answers: { missing: 'is missing', present: 'is there' },
    harmless: ['present'],
  },
  copyCommand: {
    subject: 'The copy command that the panel uses',
    answers: { supported: 'is supported', missing: 'is not supported' },
    vital: true,
  },
  panelFont: {
    subject: 'For the panel, Inter',
    answers: { supplied: 'is supplied', missing: 'is not supplied' },
    harmless: ['missing'],
  },
} as const satisfies Record<string, Fact>;
