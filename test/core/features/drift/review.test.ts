import { marked } from 'marked';
import { describe, expect, it } from 'vitest';
import {
  changesText,
  pullBody,
} from '../../../../src/core/features/drift/review/pull-text';
import { changesBetween } from '../../../../src/core/features/drift/review/review';
import { withUnwritableRows } from '../../../../src/core/features/drift/unwritable-rows';
import { textFile } from '../../../../src/core/formats/input/input-file';
import { readTokens } from '../../../../src/core/formats/read/read-tokens';
import { GREEN, RED } from '../../../figma-session';
import {
  jsonFile,
  nest,
  numbered,
  plain,
  themed,
  typed,
} from '../../../token-files';
import { teamInSync } from './team';

const configured = (config: object, flat = {}) => [
  ...plain({ gap: 4, ...flat }),
  jsonFile('lockstep.config.json', config),
];
const tableOf = (body: string) =>
  body
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(2);
const codesOf = ({ broken }) =>
  broken.map(({ code, severity }) => `${severity} ${code}`);

function bodyBetween(before, after) {
  const { rows, bump } = changesBetween(
    readTokens(before).tokens,
    readTokens(after).tokens,
    16,
  );
  return changesText(rows, bump);
}

describe("the repository's contract", () => {
  it('counts only what the proposal newly breaks', async () => {
    const files = configured(
      { preset: 'strict', rules: { description: 'error' } },
      { 'Old Group.z': 1, 'Old Group.y': 2 },
    );
    const team = await teamInSync(files);
    team.figma.edit('gap', 8);
    team.figma.variable('Old Group/z').name = 'Old Group/a';
    expect(codesOf(await team.propose())).toEqual([]);

    team.figma.addVariable('tokens', 'Old Group/b', 'FLOAT', 3);
    expect(codesOf(await team.propose())).toEqual([
      'error MISSING_DESCRIPTION',
    ]);
  });

  it('sees what a rename breaks in another brand', async () => {
    const team = await teamInSync([
      ...configured({
        sources: ['tokens.json'],
        brands: { a: ['a.json'], b: ['b.json'] },
      }),
      jsonFile('a.json', nest({ inset: 2 })),
      jsonFile('b.json', nest({ inset: '{gap}' })),
    ]);
    team.figma.variable('gap').name = 'space';
    expect((await team.propose()).broken).toMatchObject([
      { severity: 'error', message: expect.stringContaining('Brand: b') },
    ]);
  });

  it('fails a name, and offers the conforming one without touching Figma', async () => {
    const team = await teamInSync(configured({ preset: 'strict' }));
    team.figma.addVariable('tokens', 'Soft Green', 'COLOR', GREEN);
    const proposal = await team.propose();
    expect(codesOf(proposal)).toEqual(['error NAME_STYLE']);
    expect(proposal.offers).toMatchObject([
      { offered: 'soft-green', cause: 'contract' },
    ]);
    expect(team.figma.names()).toContain('Soft Green');
  });
});

describe('a conforming name', () => {
  const CSS = [textFile('tokens.css', ':root {\n  --color-red: #ff0000;\n}\n')];
  it.each([
    [
      'Brand Colours/softGreen',
      'brand-colours/soft-green',
      configured({ preset: 'strict' }),
    ],
    ['Soft Green', 'soft/green', configured({ hyphens: false })],
    ['iOS Tint/Step 0_5', 'tint/step-0_5', configured({})],
    ['color/soft-green', 'color/soft/green', CSS],
    ['color/Soft Green', 'color/soft/green', CSS],
  ])('for %s is %s, on both sides', async (name, offered, files) => {
    const team = await teamInSync(files);
    team.figma.addVariable(
      team.figma.collections()[0].name,
      name,
      'COLOR',
      GREEN,
    );
    const { broken, refused } = await team.propose(undefined, true);
    expect([...broken, ...refused]).toEqual([]);
    expect(await team.lines()).toEqual([`proposed ${offered}`]);
    team.merge();
    expect(await team.lines()).toEqual([]);
  });

  it('lets a rename through that CSS could not spell', async () => {
    const team = await teamInSync(CSS);
    team.figma.variable('color/red').name = 'color/warm-red';
    expect(await team.propose()).toMatchObject({
      changed: [],
      offers: [{ cause: 'format' }],
    });
    await team.propose(undefined, true);
    team.merge();
    expect(team.text()).toContain('--color-warm-red');
    expect(await team.lines()).toEqual([]);
  });

  it('may be the name that the files have already', async () => {
    const team = await teamInSync(configured({}));
    team.figma.variable('gap').name = 'Gap';
    expect((await team.propose(undefined, true)).changed).toEqual([]);
    expect(team.figma.names()).toEqual(['gap']);
  });

  it.each([
    ['it is taken', 'Gap', {}],
    ['the rule is off', 'Soft Green', { rules: { naming: 'off' } }],
  ])('is not offered if %s', async (_, name, config) => {
    const team = await teamInSync(configured(config));
    team.figma.addVariable('tokens', name, 'FLOAT', 1);
    expect((await team.propose()).offers).toEqual([]);
  });
});

describe("the pull request's body", () => {
  it('is a table in hex of the whole pull request, while the sheet has only the latest changes', async () => {
    const orange = typed('color', {
      colorSpace: 'srgb',
      components: [1, 0.5, 0],
    });
    const team = await teamInSync(
      themed({ text: '{ink}' }, { text: '#ffffff' }, { ink: orange }),
    );
    team.figma.edit('ink', { r: 0.9451, g: 0.3127, b: 0.2009, a: 0.5 });
    await team.propose();
    team.figma.edit('text', team.figma.alias('ink'), 'dark');
    const { body, rows } = await team.propose();
    expect(tableOf(body)).toEqual([
      '| `ink` | Changed |  | `#FF8000` | `#F15033` 50% |',
      '| `text` | Changed | dark | `#FFFFFF` | `{ink}` `#F15033` 50% |',
    ]);
    expect(rows).toMatchObject([
      { name: 'text', lines: [{ before: { swatch: '#ffffff' } }] },
    ]);
  });

  it('knows a rename whose value changed too, also after an update', async () => {
    const team = await teamInSync(
      plain({ gap: 4, inset: 2, ...numbered(3, 10) }),
    );
    team.figma.edit('gap', 8);
    team.figma.variable('gap').name = 'space/row';
    await team.propose();
    team.figma.edit('inset', 3);
    expect(tableOf((await team.propose()).body)).toEqual([
      '| `space.row` | **Renamed** | Name | `gap` | `space.row` |',
      '|  |  |  | `4` | `8` |',
      '| `inset` | Changed |  | `2` | `3` |',
    ]);
  });

  it("has a new mode's values and Figma's settings", async () => {
    const team = await teamInSync(
      themed({ text: '#000000' }, { text: '#ffffff' }),
    );
    team.figma.collection('theme').addMode('dim');
    team.figma.edit('text', RED, 'dim');
    expect(tableOf((await team.propose()).body)).toEqual([
      '| `theme` | Changed | Mode |  | `dim` |',
      '| `text` | Changed | dim |  | `#FF0000` |',
    ]);
    const scoped = (scope) =>
      plain({
        gap: typed('number', 4, {
          $extensions: { 'com.figma.scopes': [scope] },
        }),
      });
    expect(bodyBetween(scoped('GAP'), scoped('OPACITY'))).toContain(
      '| Scopes | `GAP` | `OPACITY` |',
    );
  });

  it("keeps users' text as text", () => {
    const odd = '@team | `x` <b>fixes #12</b> [a](b)';
    const changes = bodyBetween(
      themed({ a: 1 }, { a: 2 }),
      themed(
        {
          a: typed('number', 1, { $description: `${odd}\n# Title` }),
          [odd]: 1,
        },
        { a: 2, [odd]: 2 },
      ),
    );
    const body = pullBody(
      changes,
      `${odd}\n/merge\n1. *one*\n<!-- lockstep: start of the changes -->`,
    );
    const html = marked.parse(body, { async: false });
    expect(html.replace(/<code>.*?<\/code>/g, '')).not.toMatch(
      /@team|#12|<(b|a|em|ol|h1)\b/,
    );
    expect(html.match(/<td>/g)).toHaveLength(5 * tableOf(body).length);
    expect(body).not.toMatch(/^\/merge/m);
    expect(pullBody(changes, '', body)).toBe(body);
  });

  it("keeps earlier reasons and a colleague's notes when it is updated", () => {
    const [first, second] = [2, 3].map((gap) =>
      bodyBetween(plain({ gap: 1 }), plain({ gap })),
    );
    const edited = `${pullBody(first, 'More air')}\n\n- [x] QA`.replace(
      /\n/g,
      '\r\n',
    );
    const body = pullBody(second, 'Still more', edited);
    expect(body).toBe(`> More air\n\n> Still more\n\n${second}\n\n- [x] QA`);
    expect(pullBody(second, 'Still more', body)).toBe(body);
    const released =
      'Changes made in Figma, proposed with Lockstep.\n\nBump: **patch**';
    expect(pullBody(second, '', `A note\n\n${released}`)).toBe(
      `A note\n\n${second}`,
    );
  });

  it('stays within the limits of hosts, and says how many rows it leaves out', () => {
    const body = bodyBetween(
      plain(numbered(2000)),
      plain(numbered(2000, 5000)),
    );
    expect(body.length).toBeLessThan(50_000);
    expect(body).toContain(`And ${2000 - tableOf(body).length} more`);
  });
});

it('offers no proposal for a token whose file cannot be written to', async () => {
  const team = await teamInSync([
    ...configured({ sources: ['tokens.json', 'theme.ts'] }),
    textFile(
      'theme.ts',
      "export const theme = { colors: { red: '#ff0000', blue: '#0000ff' } };",
    ),
  ]);
  team.figma.edit('gap', 8);
  team.figma.edit(
    team.figma.names().find((name) => name.endsWith('red')),
    GREEN,
  );
  const { rows } = withUnwritableRows(
    await team.drift(),
    readTokens(team.files),
  );
  expect(
    Object.fromEntries(
      rows.map((row) => [row.type, [row.canPropose, !!row.unwritable]]),
    ),
  ).toEqual({
    FLOAT: [true, false],
    COLOR: [false, true],
  });
});
