import { expect, it } from 'vitest';
import { textFile } from '../../src/core/formats/input/input-file';
import { jsonFile, nest } from '../token-files';
import { EXAMPLE, workspace } from './run-command';

it('hides base tokens, and refuses to for a format that is not for code', () => {
  const { run, read } = workspace();
  const convert = (to) =>
    run(
      'convert',
      EXAMPLE,
      '--to',
      to,
      '--out',
      'out',
      '--semantic-only',
      '--json',
    );
  const css = read(convert('css').json.files[0]);
  expect(css).toContain('--semantic-radius-control: 4px');
  expect(css).not.toContain('--base-');
  expect(convert('dtcg').status).toBe(2);
});

it('says that it hides nothing where no token is in the base layer', () => {
  const { run, read } = workspace([jsonFile('t.json', nest({ gap: 4 }))]);
  const { json } = run(
    'convert',
    't.json',
    '--to',
    'css',
    '--out',
    'out',
    '--semantic-only',
    '--json',
  );
  expect(json.findings).toMatchObject([{ code: 'NO_BASE_LAYER' }]);
  expect(read(json.files[0])).toContain('--gap: 4');
});

it('writes every brand as a cascade layer', () => {
  const { run, read } = workspace([
    jsonFile('t/lockstep.config.json', {
      brands: { sea: ['sea/*.json'], sun: ['sun/*.json'] },
    }),
    jsonFile('t/sea/a.json', nest({ radius: 2 })),
    jsonFile('t/sun/a.json', nest({ radius: 8 })),
  ]);
  const { json } = run('convert', 't', '--to', 'css', '--out', 'out', '--json');
  const cssOf = (brand) =>
    read(json.files.find((file) => file.includes(brand)));
  expect(cssOf('sea')).toMatch(/@layer brand \{[^}]*--radius: 2;/);
  expect(cssOf('sun')).toMatch(/@layer brand \{[^}]*--radius: 8;/);
});

it('keeps the prose of a DESIGN.md that is already there', () => {
  const prose = '## Overview\n\nCalm, with room to breathe.\n';
  const { run, read } = workspace([
    textFile(
      'out/DESIGN.md',
      `---\nname: Harbour\ncolors:\n  stale: "#123456"\n---\n\n${prose}`,
    ),
  ]);
  expect(
    run('convert', EXAMPLE, '--to', 'design-md', '--out', 'out').status,
  ).toBe(0);
  const text = read('out/DESIGN.md');
  expect(text).toContain('name: Harbour');
  expect(text).toContain(prose);
  expect(text).not.toContain('stale');
});
