import {
  body,
  border,
  gradient,
  layer,
  shadow,
} from '../../core/figma/styles/composites';
import { nest, resolver, typed } from '../../token-files';
import type { Tokens } from '../file-views';

export const REASON = 'Print only; fallback to light.';

export function asJson(files): Tokens {
  return Object.fromEntries(
    files.map(({ path, bytes }) => [path, JSON.parse(Buffer.from(bytes))]),
  );
}

/** Each type of token, and each thing that the ledger keeps for one. `step` changes values. */
export function everyKind(step = 0, { moved = true } = {}) {
  const pick = (...values) => values[step];
  const base = {
    'color.red': pick('#ff0000', '#cc0000'),
    'color.wide': typed('color', {
      colorSpace: 'oklch',
      components: [pick(0.6, 0.7), 0.1, 250],
    }),
    'color.veil': typed('color', '{color.red}', { alpha: pick(0.5, 0.25) }),
    'space.gap': typed('dimension', pick('0.5rem', '0.75rem'), {
      $description: pick('Between controls', 'Between rows'),
      $extensions: {
        'com.figma': {
          variableId: 'VariableID:900:1',
          scopes: ['GAP'],
          codeSyntax: { WEB: 'var(--gap)' },
          hiddenFromPublishing: true,
        },
        'org.example': { since: 2 },
      },
    }),
    'space.old': typed('dimension', '{space.gap}', {
      $deprecated: 'Use {space.gap}.',
    }),
    'radius.md': pick('4px', '6px'),
    'opacity.dim': pick(0.4, 0.6),
    'font.family': typed('fontFamily', ['Roboto', 'sans-serif']),
    'font.weight': typed('fontWeight', pick('medium', 'bold')),
    'font.size': pick('20px', '24px'),
    'motion.fast': typed('duration', pick('90ms', '120ms')),
    'motion.ease': typed('cubicBezier', [pick(0.2, 0.3), 0, 0.4, 1]),
    label: typed('string', pick('Save', 'Keep')),
    rounded: typed('boolean', pick(true, false)),
    'text.heading': body({
      fontSize: '{font.size}',
      lineHeight: pick(1.2, 1.5),
    }),
    'text.body': body({ lineHeight: pick(1.5, 1.2) }),
    'shadow.card': shadow(layer({ blur: pick('4px', '8px') })),
    'shadow.well': shadow(
      layer({ color: '{color.red}' }),
      layer({ inset: true, blur: pick('2px', '3px') }),
    ),
    sunset: gradient(pick('#ff8800', '#ffaa00')),
    outline: border('{color.red}'),
    ...(!moved && { ink: '#111111' }),
  };
  const light = {
    surface: pick('#ffffff', '#fafafa'),
    accent: '{color.red}',
    unfinished: pick('#00ff00', '#00cc00'),
    print: typed('color', pick('#ffff00', '#cccc00'), {
      $extensions: { lockstep: { fallbackReason: REASON } },
    }),
    inset: '8px',
    ...(moved && { ink: '#111111' }),
  };
  const dark = {
    surface: '#000000',
    accent: '{color.wide}',
    inset: pick('10px', '12px'),
    ...(moved && { ink: pick('#eeeeee', '#dddddd') }),
  };
  const density = { roomy: {}, compact: { inset: '2px' } };
  return asJson(resolver(base, { theme: { light, dark }, density }));
}

/** `count` numbers in each of the modes of one collection. */
export function scale(modes: string[], count: number, step = 0) {
  const numbers = (offset: number) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, n) => [`n${n}`, n + offset + step]),
    );
  const contexts = modes.map((mode, index) => [mode, numbers(index * 100)]);
  return asJson(resolver(null, { scale: Object.fromEntries(contexts) }));
}

export function inFolder(folder: string, tokens: Tokens): Tokens {
  return Object.fromEntries(
    Object.entries(tokens).map(([path, json]) => [`${folder}/${path}`, json]),
  );
}

/** A config that uses each setting, with tokens on which each has an effect. */
export const BRANDED: Tokens = {
  'lockstep.config.json': {
    $schema: 'lockstep.config.schema.json',
    sources: ['shared/**'],
    brands: { sea: ['sea/**'], sun: ['sun/**'] },
    remBase: 10,
    preset: 'strict',
    rules: { 'literals-in-base': 'warning', 'unused-base': 'off' },
    layers: { base: ['raw.**'], alias: ['use.**'], component: ['card.**'] },
    hyphens: false,
    contrast: [{ text: 'use.mark', background: 'raw.paper', ratio: 7 }],
  },
  'shared/tokens.json': nest({
    'raw.paper': '#ffffff',
    'raw.step': '2rem',
    'use.mark': '{raw.tint}',
    'use.wide-gap': '3px',
    'card.pad': '{raw.step}',
  }),
  'sea/tokens.json': nest({ 'raw.tint': '#0088ff' }),
  'sun/tokens.json': nest({ 'raw.tint': '#ff8800' }),
  'unlisted/tokens.json': nest({ stray: 1 }),
};
