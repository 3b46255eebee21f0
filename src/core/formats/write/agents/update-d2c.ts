import { parse, type MemberNode, type ObjectNode } from '@humanwhocodes/momoa';
import { sameData } from '../../../model/data/same-data';
import { jsonText } from '../../output/json-text';
import type { Output } from '../../output/writer';
import { membersOf, type Members } from './merge-sections';
import { unreadableFile } from './unreadable-file';

export const D2C_FILE = 'design-tokens.json';
export const VARIABLES = 'figma_variables';

/** Other tools' token files go by the same name. */
const SIGNS = ['d2c_schema_version', 'framework', 'styling_approach'];

function parseRoot(text: string): ObjectNode | undefined {
  try {
    const { body } = parse(text, { mode: 'jsonc' });
    return body.type === 'Object' ? body : undefined;
  } catch {
    return undefined;
  }
}

function keyOf({ name }: MemberNode): string {
  return name.type === 'String' ? name.value : name.name;
}

function dataOf(node: MemberNode['value']): unknown {
  if (node.type === 'Object')
    return new Map(
      node.members.map((member) => [keyOf(member), dataOf(member.value)]),
    );
  if (node.type === 'Array')
    return node.elements.map((element) => dataOf(element.value));
  return 'value' in node ? node.value : null;
}

/** The file's notes stay, and its links to tokens that are still there and have no other. */
function mergeVariables(ours: Members, old: Members): Members {
  const links = membersOf(ours.get(VARIABLES));
  const linked = new Set(links.values());
  const kept = [...membersOf(old.get(VARIABLES))].filter(([id, path]) => {
    if (!/\d:\d/.test(id) || typeof path !== 'string') return true;
    if (linked.has(path)) return sameData(links.get(id), path);
    const [section = '', ...rest] = path.split('.');
    const members = ours.get(section);
    return !members || membersOf(members).has(rest.join('.'));
  });
  return new Map([...kept, ...links]);
}

/** A d2c file with its token sections replaced, and every other byte kept. */
export function updateD2c(existing: string, ours: Members): Output {
  const root = parseRoot(existing.replace(/^\uFEFF/, ' '));
  const last = root?.members.at(-1);
  if (!root) return unreadableFile(D2C_FILE, 'it is not a JSON object');
  const old = membersOf(dataOf(root));
  if (!last || !SIGNS.some((key) => old.has(key)))
    return unreadableFile(D2C_FILE, 'it has no "d2c_schema_version"');
  if (old.get('split_files') === true)
    return unreadableFile(D2C_FILE, 'its tokens are split into other files');

  const sections = new Map(ours);
  if (old.has(VARIABLES)) sections.set(VARIABLES, mergeVariables(ours, old));
  const newline = existing.includes('\r\n') ? '\r\n' : '\n';
  const indent = /^[ \t]+(?=")/m.exec(existing)?.[0] ?? '  ';
  const valueText = (data: unknown): string =>
    jsonText(data)
      .trimEnd()
      .replace(
        /\n( *)/g,
        (_, spaces: string) => newline + indent.repeat(spaces.length / 2 + 1),
      );

  const added = [...sections]
    .filter(([key]) => !old.has(key))
    .map(([key, data]) => `,${newline}${indent}"${key}": ${valueText(data)}`);
  const end = last.loc.end.offset;
  let text = existing.slice(0, end) + added.join('') + existing.slice(end);
  for (const member of root.members.toReversed()) {
    const data = sections.get(keyOf(member));
    if (!data || jsonText(data) === jsonText(dataOf(member.value))) continue;
    const { loc } = member.value;
    text =
      text.slice(0, loc.start.offset) +
      valueText(data) +
      text.slice(loc.end.offset);
  }
  return { files: [{ path: D2C_FILE, text }], findings: [] };
}
