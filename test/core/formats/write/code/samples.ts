import type { InputFile } from '../../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../../src/core/formats/read/read-tokens';
import type { TokenSet } from '../../../../../src/core/model/tokens/token-set';
import type {
  WriteOptions,
  Writer,
} from '../../../../../src/core/formats/output/writer';
import { plain, resolver } from '../../../../token-files';
import { settleOpacities } from '../../../../../src/core/model/tokens/opacities';

export const read = (files: InputFile[]) => readTokens(files).tokens;

export const typed = ($type: string, $value: unknown, more = {}) => ({
  $type,
  $value,
  ...more,
});

export function write(
  writer: Writer,
  set: TokenSet,
  options: Partial<WriteOptions> = {},
) {
  const { files, findings } = writer.write(set, {
    ids: false,
    remBase: 16,
    ...options,
  });
  const texts = Object.fromEntries(files.map((at) => [at.path, at.text]));
  return { texts, findings, text: files[0]?.text ?? '' };
}

export function tokenAt(set: TokenSet, path: string) {
  const token = set.tokens.get(path);
  if (!token) throw new Error(`There is no token ${path}.`);
  return token;
}

/** Two collections that alias each other, a token that varies with both, and composites. */
export function sample() {
  const set = read(
    resolver(
      {
        'color.white': '#ffffff',
        'color.black': '#000000',
        'color.glass': '#ff000080',
        'color.card.$root': '{color.bg}',
        'color.card.veil': '#000000',
        'color.card.tint': '#000000',
        'color.old': typed('color', '{color.bg}', {
          $deprecated: 'Use color.bg.',
          $description: 'The page.',
        }),
        'opacity.veil': 40,
        'radius.md': '6px',
        'breakpoint.wide': '600px',
        'font.sans': typed('fontFamily', ['Source Sans 3', 'sans-serif']),
        'duration.fast': typed('duration', '150ms'),
        'text.body': typed('typography', {
          fontFamily: '{font.sans}',
          fontSize: '{space.lg}',
          fontWeight: 'bold',
          letterSpacing: '1px',
          lineHeight: 1.5,
        }),
        'text.label': '{text.body}',
        'border.line': typed('border', {
          color: '{color.bg}',
          width: '{space.sm}',
          style: 'solid',
        }),
        'shadow.low': typed('shadow', [
          {
            color: '{color.bg}',
            offsetX: '{space.sm}',
            offsetY: '-1px',
            blur: '2px',
            spread: '0px',
          },
          {
            color: '#102030',
            offsetX: '0px',
            offsetY: '1px',
            blur: '2px',
            spread: '3px',
            inset: true,
          },
        ]),
      },
      {
        theme: {
          light: {
            'color.bg': '{color.white}',
            'color.only': '#123456',
            'space.gap': '{space.sm}',
            'space.both': '1px',
          },
          dark: {
            'color.bg': '{color.black}',
            'space.gap': '{space.lg}',
            'space.both': '2px',
          },
        },
        density: {
          roomy: {
            'space.sm': '8px',
            'space.lg': '24px',
            'space.pad': '{space.gap}',
          },
          compact: {
            'space.sm': '4px',
            'space.lg': '12px',
            'space.pad': '3px',
            'space.both': '5px',
          },
        },
      },
    ),
  );
  tokenAt(set, 'opacity.veil').figma = { percent: false, scopes: ['OPACITY'] };
  const compose = (path: string, color: string) => {
    const { values } = tokenAt(set, path);
    for (const mode of values.keys()) {
      values.set(mode, {
        kind: 'definition',
        value: {
          kind: 'composed',
          color: { kind: 'alias', path: color },
          opacity: { kind: 'alias', path: 'opacity.veil' },
        },
      });
    }
  };
  compose('color.card.veil', 'color.bg');
  compose('color.card.tint', 'color.glass');
  settleOpacities(set.tokens);
  return set;
}

export const AWKWARD_TEXT = 'a"b\'c\\ */ </style></script> #{1 + 1};}\nnext';

export function awkward() {
  return read(
    plain({
      ['__proto__']: '1px',
      '2xl': '2px',
      '色.赤': '3px',
      'a/b (c)*': '4px',
      '</style>': '{a/b (c)*}',
      label: typed('string', AWKWARD_TEXT, {
        $description: AWKWARD_TEXT,
        $deprecated: AWKWARD_TEXT,
      }),
    }),
  );
}
