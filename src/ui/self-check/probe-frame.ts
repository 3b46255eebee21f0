import { messageOf } from '../../core/model/findings/method-error';
import type { Observation } from '../../core/features/protocol/self-check';
import type {
  Observations,
  Probed,
} from '../../core/features/self-check/facts/all-facts';
import type { FRAME_FACTS } from '../../core/features/self-check/facts/frame-facts';
import {
  probeClassCase,
  probeClassNames,
  probeOwnStyles,
  probeThemeColors,
} from './probe-styles';

type Answers = { [Id in keyof typeof FRAME_FACTS]: () => Probed<Id> };

function hasThemeClass(): boolean {
  const { classList } = document.documentElement;
  return classList.contains('figma-light') || classList.contains('figma-dark');
}

function probeFeatures(): Probed<'browserFeatures'> {
  const features = {
    'color-mix()': CSS.supports('color', 'color-mix(in srgb, red, blue)'),
    ':has()': CSS.supports('selector(:has(a))'),
    inert: 'inert' in HTMLElement.prototype,
    'picking folders': 'webkitdirectory' in HTMLInputElement.prototype,
    'dropping folders': 'webkitGetAsEntry' in DataTransferItem.prototype,
    downloads: 'download' in HTMLAnchorElement.prototype,
    WebSocket: 'WebSocket' in window,
  };
  const lacking = Object.entries(features).filter(([, has]) => !has);
  if (lacking.length === 0) return 'complete';
  return { answer: 'lacking', note: lacking.map(([name]) => name).join(', ') };
}

function probeLocalStorage(): Probed<'localStorage'> {
  try {
    localStorage.getItem('lockstep');
    return 'works';
  } catch {
    return 'refused';
  }
}

/** Asks for a font face of the page, since Inter may also just be installed. */
function probeFont(): Probed<'panelFont'> {
  const isInter = ({ family }: FontFace): boolean =>
    /^["']?Inter["']?$/.test(family);
  return [...document.fonts].some(isInter) ? 'supplied' : 'missing';
}

/**
 * Call it as the panel's script starts, for what can only be seen then. Gives
 * the function that probes the frame, once the sandbox has sent something.
 */
export function watchFrame(): () => Observations {
  const themedAtStart = hasThemeClass();
  let fromParent = false;
  addEventListener('message', ({ data, source }) => {
    if ('pluginMessage' in Object(data)) fromParent = source === parent;
  });

  const probes: Answers = {
    ownStyles: probeOwnStyles,
    classNames: probeClassNames,
    themeColors: probeThemeColors,
    browserFeatures: probeFeatures,
    compatMode: () =>
      document.compatMode === 'BackCompat' ? 'quirks' : 'standards',
    classCase: probeClassCase,
    themeClass() {
      if (!hasThemeClass()) return 'missing';
      return themedAtStart ? 'early' : 'late';
    },
    origin: () => (window.origin === 'null' ? 'null' : 'named'),
    messageSource: () => (fromParent ? 'parent' : 'other'),
    secureContext: () => ('subtle' in crypto ? 'present' : 'missing'),
    localStorage: probeLocalStorage,
    clipboardApi: () => ('clipboard' in navigator ? 'present' : 'missing'),
    // Really copying would replace what the user has on the clipboard.
    copyCommand: () =>
      document.queryCommandSupported('copy') ? 'supported' : 'missing',
    panelFont: probeFont,
  };

  return () =>
    Object.fromEntries(
      Object.entries(probes).map(([id, probe]) => [id, observe(probe)]),
    );
}

function observe(probe: () => string | Observation): Observation {
  try {
    const found = probe();
    return typeof found === 'string' ? { answer: found } : found;
  } catch (error) {
    return { error: messageOf(error) };
  }
}
