/** A token of the Design Tokens plugin, with what its extension notes. */
export const noted = (type: string, value: unknown, note: object) => ({
  type,
  value,
  extensions: { 'org.lukasoppermann.figmaDesignTokens': note },
});

export const shadowLayer = (radius: number, shadowType = 'dropShadow') => ({
  type: 'custom-shadow',
  value: {
    shadowType,
    radius,
    color: '#00000033',
    offsetX: 0,
    offsetY: 1,
    spread: 0,
  },
});

export const brueckeMeta = (...variableCollections: string[]) => ({
  $extensions: { 'tokens-bruecke-meta': { variableCollections } },
});

const BLACK = { r: 0, g: 0, b: 0, a: 1 };
const inTheme = (mode: string) => ({ collection: 'Theme', mode });

/** A small export of each producer, with modes, an alias and a style where it has them. */
export const EXPORT_SAMPLES = {
  'Design Tokens': {
    theme: {
      day: {
        gap: noted('dimension', 8, inTheme('Day')),
        pad: noted('color', '{theme.gap}', inTheme('Day')),
      },
      night: {
        gap: noted('dimension', 12, inTheme('Night')),
        pad: noted('dimension', 4, inTheme('Night')),
      },
    },
    lift: { 0: shadowLayer(2), 1: shadowLayer(8), description: null },
    dawn: {
      type: 'custom-gradient',
      value: {
        gradientType: 'linear',
        rotation: 90,
        stops: [
          { position: 0, color: '#ff0000ff' },
          { position: 1, color: '#0000ffff' },
        ],
      },
    },
    line: {
      type: 'custom-stroke',
      value: { dashPattern: [0, 0], weight: 1, color: '#000000ff' },
    },
  },
  TokensBrücke: {
    Theme: {
      ink: {
        $type: 'color',
        $value: BLACK,
        $extensions: { mode: { Light: BLACK, Dark: '#ffffff' } },
      },
      veil: {
        $type: 'number',
        $value: 0.4,
        scopes: ['OPACITY'],
        $extensions: { mode: { Light: 0.4, Dark: 0.6 } },
      },
    },
    Effects: {
      lift: {
        $type: 'shadow',
        $value: [
          {
            inset: true,
            color: '{Theme.ink.$value}',
            offsetX: '0px',
            offsetY: { value: 1, unit: 'px' },
            blur: '2px',
            spread: '0px',
          },
        ],
      },
    },
    ...brueckeMeta('Theme'),
  },
  variables2json: {
    collections: [
      {
        name: 'Base Colours',
        modes: [
          {
            name: 'Mode 1',
            variables: [
              { name: 'Ink/Dark', type: 'color', value: { ...BLACK, r: 51 } },
              {
                name: 'Text',
                type: 'color',
                isAlias: true,
                value: { collection: 'Base Colours', name: 'Ink/Dark' },
              },
            ],
          },
        ],
      },
      {
        name: 'Typography',
        modes: [
          {
            name: 'Style',
            variables: [
              {
                name: 'Body',
                type: 'typography',
                value: {
                  fontSize: 16,
                  fontFamily: 'Inter',
                  fontWeight: 'Bold Italic',
                  lineHeight: 150,
                  lineHeightUnit: 'PERCENT',
                  letterSpacing: 0.5,
                  letterSpacingUnit: 'PIXELS',
                  textCase: 'UPPER',
                  textDecoration: 'NONE',
                },
              },
            ],
          },
        ],
      },
    ],
  },
  'Export/Import Variables': {
    name: 'Sizes',
    modes: { '1:0': 'Small' },
    variables: [
      {
        id: 'VariableID:1:1',
        name: 'Unit',
        type: 'FLOAT',
        valuesByMode: { '1:0': 0.10000000149011612 },
        scopes: ['GAP'],
        description: 'The least step',
        hiddenFromPublishing: true,
        codeSyntax: { WEB: 'var(--unit)' },
      },
      {
        id: 'VariableID:1:2',
        name: 'Inset',
        type: 'FLOAT',
        valuesByMode: {
          '1:0': { type: 'VARIABLE_ALIAS', id: 'VariableID:1:1' },
        },
      },
    ],
  },
  'the array export': [
    {
      Words: {
        modes: {
          English: {
            hello: { $type: 'string', $value: 'Hello {name}' },
            shown: { $type: 'boolean', $value: true },
            greet: { $type: 'string', $value: '{hello}', $scopes: [] },
          },
        },
      },
    },
  ],
  'Material Theme Builder': {
    seed: '#336699',
    extendedColors: [{ name: 'Brand', color: '#ff0000', description: 'Ours' }],
    schemes: { dark: { primary: '#99ccff' }, light: { primary: '#336699' } },
    styles: {
      body: {
        large: {
          fontFamilyName: 'Inter',
          fontFamilyStyle: 'Medium',
          fontSize: 16,
          lineHeight: 24,
          letterSpacing: 0.5,
        },
      },
    },
  },
  Theo: {
    aliases: { unit: 4, edge: { value: '{!unit}px' } },
    global: { type: 'size', category: 'spacing' },
    props: {
      GAP: { value: '{!edge}', comment: 'Between items', deprecated: true },
      LIFT: { value: '0 0 {!edge} #000', category: 'box-shadow' },
    },
  },
};
