import { describe, expect, it } from 'vitest';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { caseFiles } from '../../../cases';
import { BLUE, GREEN, RED } from '../../../figma-session';
import { teamInSync } from './team';

const IN_SYNC = 'In sync with main';
const teamOf = async (name: string) =>
  teamInSync(await caseFiles(`propose/${name}/tokens`));
const byPath = ({ changed }) =>
  Object.fromEntries(changed.map(({ path, after }) => [path, after]));
const contextsOf = (team) => JSON.parse(team.text()).modifiers.size.contexts;
const THEME = 'tokens (light, dark)';

describe('files as modes', () => {
  it('change one line for one value', async () => {
    const team = await teamOf('files-as-modes-value');
    const before = team.text('tokens/dark.json');
    team.figma.edit('bg', RED, 'dark');
    expect(byPath(await team.propose())).toEqual({
      'tokens/dark.json': before.replace('#111111', '#ff0000'),
    });
    team.merge();
    expect(await team.verdict()).toBe(IN_SYNC);
  });

  it('get an entry each for a new variable', async () => {
    const team = await teamOf('files-as-modes-add');
    const withAccent = (path: string, hex: string) =>
      team
        .text(path)
        .replace(
          /}\n}\n$/,
          `},\n  "accent": {\n    "$type": "color",\n    "$value": "${hex}"\n  }\n}\n`,
        );
    team.figma.addVariable(THEME, 'accent', 'COLOR', RED, BLUE);
    expect(byPath(await team.propose())).toEqual({
      'tokens/light.json': withAccent('tokens/light.json', '#ff0000'),
      'tokens/dark.json': withAccent('tokens/dark.json', '#0000ff'),
    });
    team.merge();
    expect(await team.verdict()).toBe(IN_SYNC);
  });

  it('get a new file for a new mode', async () => {
    const team = await teamOf('files-as-modes-new-mode');
    team.figma.collection(THEME).addMode('dim');
    team.figma.edit('bg', RED, 'dim');
    team.figma.edit('fg', BLUE, 'dim');
    expect(byPath(await team.propose())).toEqual({
      'tokens/dim.json': team
        .text('tokens/dark.json')
        .replace('#111111', '#ff0000')
        .replace('#eeeeee', '#0000ff'),
    });
    team.merge();
    expect(await team.lines()).toEqual([]);
  });

  it('give a new mode no value that the designer has not', async () => {
    const team = await teamOf('files-as-modes-new-mode');
    team.figma.collection(THEME).addMode('dim');
    team.figma.edit('bg', RED, 'dim');
    await team.propose();
    team.merge();
    expect(Object.keys(JSON.parse(team.text('tokens/dim.json')))).toEqual([
      'bg',
    ]);
    expect(await team.lines()).toEqual([]);
    expect((await team.figma.states('fg')).dim).toBe('missing');
  });

  it('are listed in a config where file names cannot say it', async () => {
    const team = await teamOf('files-as-modes-new-mode');
    team.figma.collection(THEME).addMode('High Contrast');
    team.figma.edit('bg', RED, 'High Contrast');
    await team.propose();
    team.merge();
    expect(JSON.parse(team.text('tokens/lockstep.config.json'))).toEqual({
      modeFiles: {
        [THEME]: {
          light: ['light.json'],
          dark: ['dark.json'],
          'High Contrast': ['high-contrast.json'],
        },
      },
    });
    expect(await team.lines()).toEqual([]);
  });
});

describe('the parts of a style', () => {
  it('go into a new mode', async () => {
    const team = await teamOf('new-mode-with-style-part');
    team.figma.collection('size').addMode('xl');
    team.figma.edit('body/fontSize', 24, 'xl');
    expect((await team.propose()).refused).toEqual([]);
    team.merge();
    const { s, xl } = contextsOf(team);
    expect(xl[0].body.$value).toEqual({
      ...s[0].body.$value,
      fontSize: { value: 24, unit: 'px' },
    });
    expect(await team.verdict()).toBe(IN_SYNC);
  });

  it('change also where the font is not installed', async () => {
    const team = await teamOf('part-font-missing');
    const before = team.text();
    team.figma.edit('body/fontSize', 20, 'l');
    await team.propose();
    team.merge();
    expect(team.text()).toBe(before.replace('"value": 18', '"value": 20'));
    expect(await team.lines()).toEqual([]);
  });
});

it('leaves no drift once a set has gained a mode', async () => {
  const team = await teamOf('mode-leaves-drift');
  team.figma.collection('base').addMode('Night');
  team.figma.edit('a', BLUE, 'Night');
  expect((await team.propose()).refused).toEqual([]);
  team.merge();
  expect(await team.lines()).toEqual([]);
  expect((await team.figma.push(team.files)).writes).toBe(0);
  expect((await team.figma.states('b')).Night).toBe('explicit');
});

describe('a new variable that comes with a new mode', () => {
  const sheet = ':root { --bg: #fff; }\n.dark { --bg: #000; }\n';

  it.each([
    ['files', () => caseFiles('propose/files-as-modes-add/tokens'), THEME],
    ['CSS', async () => [textFile('tokens.css', sheet)], 'theme'],
  ])('has its value there, in %s', async (_, load, collection) => {
    const team = await teamInSync(await load());
    team.figma.collection(collection).addMode('dim');
    team.figma.addVariable(collection, 'link', 'COLOR', RED, GREEN, BLUE);
    await team.propose();
    team.merge();
    const { values } = readTokens(team.files).tokens.tokens.get('link');
    expect(values.get('dim').value.components).toEqual([0, 0, 1]);
    const { rows } = await team.drift();
    expect(rows.filter(({ cell }) => cell.field === 'value')).toEqual([]);
  });
});

it('gives a new number the unit of the lengths in its group', async () => {
  const sheet = ':root { --space-s: 8px; --layer-top: 2; }';
  const team = await teamInSync([textFile('tokens.css', sheet)]);
  team.figma.addVariable('base', 'space/l', 'FLOAT', 24);
  team.figma.addVariable('base', 'layer/low', 'FLOAT', 1);
  await team.propose();
  team.merge();
  expect(team.text()).toBe(
    ':root { --space-s: 8px; --space-l: 24px; --layer-top: 2; --layer-low: 1; }',
  );
});
