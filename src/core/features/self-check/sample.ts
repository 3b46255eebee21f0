import { textFile, type InputFile } from '../../formats/input/input-file';

/** What the file at hand allows the sample to have. */
export interface SampleOptions {
  twoModes: boolean;
  motion: boolean;
  fontFamily?: string;
}

const GROUP = 'lockstep-self-check';

function token($type: string, $value: unknown, more?: object): object {
  return { $type, $value, ...more };
}

function alias(name: string): string {
  return `{${GROUP}.${name}}`;
}

function shadow(color: string, offsetY: string, blur: string): object {
  return { color, offsetX: '0px', offsetY, blur, spread: '1px' };
}

function baseTokens(
  { motion, fontFamily }: SampleOptions,
  changed: boolean,
): object {
  return {
    red: token('color', changed ? '#c2185b' : '#d92d20', {
      $description: 'For a < b & "c"',
      $extensions: {
        'com.figma.scopes': ['STROKE_COLOR', 'ALL_FILLS'],
        'com.figma.codeSyntax': { WEB: 'var(--red)' },
      },
    }),
    blue: token('color', '#0d99ff80'),
    veil: token('color', alias('red'), { alpha: 0.5 }),
    [changed ? 'gutter' : 'gap']: token('dimension', '0.5rem'),
    size: token('dimension', '13.3px'),
    ratio: token('number', 1.2),
    weight: token('fontWeight', 400),
    label: token('string', 'Größe 大'),
    shown: token('boolean', true),
    lift: token('shadow', [
      shadow(alias('red'), '2px', changed ? '300px' : '4.1px'),
      shadow('#00000033', '4px', '0px'),
    ]),
    fade: token('gradient', [
      { color: alias('red'), position: 0 },
      { color: '#0000ff', position: 0.7 },
    ]),
    ...(motion && {
      quick: token('duration', '150ms'),
      ease: token('cubicBezier', [0.2, 0, 0.1, 1]),
    }),
    ...(fontFamily !== undefined && {
      family: token('fontFamily', fontFamily),
      body: token('typography', {
        fontFamily: alias('family'),
        fontSize: alias('size'),
        fontWeight: alias('weight'),
        letterSpacing: '0.1px',
        lineHeight: changed ? 1.2 : 1.5,
      }),
    }),
  };
}

/**
 * A token of each kind that Figma stores in a way of its own. The changed
 * version renames one and gives others values that Figma rounds or clamps.
 */
export function sampleFiles(
  options: SampleOptions,
  changed = false,
): InputFile[] {
  const ink = (name: string): object[] => [
    { [GROUP]: { ink: token('color', alias(name)) } },
  ];
  const contexts = { light: ink('red'), dark: ink('blue') };
  const theme = options.twoModes
    ? { type: 'modifier', contexts, default: 'light' }
    : { type: 'set', sources: contexts.light };
  const sources = [{ [GROUP]: baseTokens(options, changed) }];
  const resolver = {
    version: '2025.10',
    resolutionOrder: [
      { name: `${GROUP}-base`, type: 'set', sources },
      { name: `${GROUP}-theme`, ...theme },
    ],
  };
  return [textFile('sample.resolver.json', JSON.stringify(resolver))];
}
