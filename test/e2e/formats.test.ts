import { expect, test } from 'vitest';
import { dropFiles, expectText, howRead, openPanel, push } from './panel';

test('the panel tells each format by itself, and pushes it', async () => {
  const { panel, names } = await openPanel();
  const inputs = {
    'CSS custom properties': {
      'theme.css': ':root { --ink: #000 } .dark { --ink: #fff }',
    },
    'DESIGN.md': { 'DESIGN.md': '---\ncolors:\n  primary: "#336699"\n---\n' },
    'Theme in code': {
      'theme.ts': `export const radius = { m: 2 * 3 + 'px' } as const;`,
    },
    Sass: { '_tokens.scss': '$sun: darken(#ffaa00, 10%);' },
    'Tokens Studio': {
      'tokens.json': {
        core: { gap: { type: 'spacing', value: '4 * 2' } },
        $themes: [],
      },
    },
  };
  for (const [format, files] of Object.entries(inputs)) {
    await dropFiles(panel, files);
    await expectText(howRead(panel), format);
    await push(panel);
  }
  expect(names()).toEqual(['ink', 'colors/primary', 'radius/m', 'sun', 'gap']);
});
