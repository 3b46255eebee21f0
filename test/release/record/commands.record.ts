import { it } from 'vitest';
import { nest, themed, typed } from '../../token-files';
import { codesAndRules, configSchema, packageNames } from '../call-views';
import { flagsOf, outcomeOf, project } from '../command-views';
import { asJson, BRANDED, everyKind, inFolder } from './inputs';
import { writeFixture } from './write-fixture';

const retired = typed('number', 5, { $deprecated: 'Use {size.kept}.' });
const shared = { 'size.kept': 1, 'size.follows': '{size.changed}' };
const before = { 'size.changed': 2, 'size.gone': 3, 'size.first': 4 };
const after = { 'size.changed': 9, 'size.new': '#123456', 'size.second': 4 };
const version = (base) =>
  asJson(themed({ ink: '#111111' }, { ink: '#eeeeee' }, base));

const INPUTS = {
  ...inFolder('all', everyKind()),
  ...inFolder('branded', BRANDED),
  ...inFolder('tokens', version({ ...shared, ...before, old: 5, kind: 6 })),
  ...inFolder(
    'next',
    version({ ...shared, ...after, old: retired, kind: '6px' }),
  ),
  'fresh/light.json': nest({ page: '#ffffff' }),
  'fresh/dark.json': nest({ page: '#000000' }),
  'broken/tokens.json': nest({ Lost: typed('color', '{nowhere}'), fine: 1 }),
};

const LINES = [
  'manifest',
  'simulate all --json',
  'simulate tokens --save figma.json --json',
  'simulate tokens --figma figma.json --json',
  'simulate next --figma figma.json --json',
  'simulate next --figma figma.json --prune --json',
  'simulate tokens --max-modes 1 --json',
  'simulate branded --brand sun --save sun.json --json',
  'simulate broken --json',
  'simulate absent --json',
  'simulate tokens',
  'check tokens --json',
  'check branded --json',
  'check branded --brand sun --preset recommended --json',
  'check broken --preset strict --json',
  'check broken --preset dtcg --json',
  'check broken --format github',
  'check broken --format text',
  'check tokens --no-such-flag --json',
  'diff tokens next --json',
  'diff tokens tokens --fail-on patch --json',
  'diff tokens next --fail-on major',
  'diff tracked --base HEAD --fail-on minor --json',
  'diff branded branded --brand sun --json',
  'diff tokens --json',
  'convert sun.json --out from-figma --json',
  'convert figma.json --ids --out ids --json',
  'convert figma.json --to contract --no-ids --out no-ids --json',
  'convert branded --to css --out brands --json',
  'convert branded --to ts --brand sun --semantic-only --out semantic --json',
  'convert tokens --semantic-only --out refused --json',
  'convert broken --to css --out partly --json',
  'init fresh --json',
  'init branded --json',
  'init absent --json',
  'mcp absent',
  'preview absent --port 0',
];

it('records the commands', () => {
  const space = project(INPUTS);
  const help = space.run('--help').stdout.split('Commands:')[1];
  const commands = help.match(/(?<=^ {2})(?!help)\w+/gm);
  const flags = Object.fromEntries(
    ['', ...commands].map((command) => [command, flagsOf(space, command)]),
  );
  const formats = flags.convert['--to'].choices.map((text) => JSON.parse(text));
  const lines = [
    ...LINES,
    ...formats.map((to) => `convert all --to ${to} --out ${to} --json`),
  ];
  const runs = Object.fromEntries(
    lines.map((line) => [line, outcomeOf(space, line)]),
  );
  writeFixture('commands', { inputs: INPUTS, flags, runs });
});

it('records the codes, the config and the names of the package', () => {
  writeFixture('names', {
    codes: codesAndRules(),
    config: configSchema(),
    package: packageNames(),
  });
});
