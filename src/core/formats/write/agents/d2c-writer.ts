import type { Token } from '../../../model/tokens/token-set';
import { jsonText, setLeaf } from '../../output/json-text';
import { writableTokens } from '../../output/writable-tokens';
import type { Output, Writer } from '../../output/writer';
import { categoryOf, type Category } from './categories';
import { modesLeftOut, tokensLeftOut } from './left-out';
import type { Members } from './merge-sections';
import { keyParts, SECTION_NAMES, withoutCollisions } from './token-keys';
import { STYLE_PARTS, TokenTexts } from './token-texts';
import { D2C_FILE, updateD2c, VARIABLES } from './update-d2c';

/** In the file's order. Radii share `borders`, so their names keep their group. */
const SECTIONS: readonly [string, Category[], RegExp][] = [
  ['colors', ['color'], SECTION_NAMES.color],
  ['spacing', ['spacing'], SECTION_NAMES.spacing],
  ['typography', ['typography'], SECTION_NAMES.typography],
  ['breakpoints', ['breakpoint'], SECTION_NAMES.breakpoint],
  ['shadows', ['shadow'], SECTION_NAMES.shadow],
  ['borders', ['radius', 'border'], SECTION_NAMES.border],
];

/** Text, such as `1px solid red`, has no category, but may come from a d2c file. */
function belongs(
  token: Token,
  section: string,
  categories: readonly Category[],
): boolean {
  if (token.type !== 'string') return categories.includes(categoryOf(token));
  return section !== 'typography' && token.segments[0] === section;
}

function valueOf(token: Token, texts: TokenTexts): unknown {
  if (token.type !== 'typography') return texts.text(token);
  const parts = Array.from(texts.style(token), ([name, part]) => [
    STYLE_PARTS.get(name),
    name === 'fontWeight' ? part : String(part),
  ]);
  return parts.length > 0 ? Object.fromEntries(parts) : undefined;
}

function newFile(sections: Members): Output {
  const root = new Map([['d2c_schema_version', 1], ...sections]);
  const message = `d2c also needs "framework" in ${D2C_FILE}, which tokens do not say. Add it, or update the file that d2c-init wrote.`;
  return {
    files: [{ path: D2C_FILE, text: jsonText(root) }],
    findings: [{ code: 'NOT_WRITTEN', severity: 'info', message }],
  };
}

export const d2cWriter: Writer = {
  label: 'd2c',
  description:
    'The design-tokens.json of the d2c skills, tied to Figma’s variables. An existing file keeps its other keys.',
  ids: true,
  forCode: true,
  updates: D2C_FILE,
  write(given, { existing, ids }) {
    const { set, findings } = writableTokens(given);
    const texts = new TokenTexts(set);
    const tokens = [...set.tokens.values()];
    const placed = SECTIONS.flatMap(([section, categories, repeats]) =>
      tokens
        .filter((token) => belongs(token, section, categories))
        .map((token) => {
          const keys = [section, keyParts(token, repeats).join('-')];
          const value = valueOf(token, texts);
          return { token, keys, id: keys.join('.'), value };
        })
        .filter(({ value }) => value !== undefined),
    );
    const unique = withoutCollisions(placed, D2C_FILE);

    const sections: Members = new Map();
    for (const { keys, value } of unique.entries)
      setLeaf(sections, keys, value);
    for (const { token, id } of ids ? unique.entries : []) {
      if (token.figma?.id) setLeaf(sections, [VARIABLES, token.figma.id], id);
    }
    const isNew = existing === undefined || /^\s*(\{\s*\}\s*)?$/.test(existing);
    const output = isNew ? newFile(sections) : updateD2c(existing, sections);
    return {
      files: output.files,
      findings: [
        ...output.findings,
        ...findings,
        ...unique.findings,
        ...tokensLeftOut(set, placed, D2C_FILE),
        ...modesLeftOut(set, unique.entries, D2C_FILE),
      ],
    };
  },
};
