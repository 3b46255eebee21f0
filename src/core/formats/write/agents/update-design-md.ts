import { isMap, isNode, isScalar, parseDocument, stringify } from 'yaml';
import type { Output } from '../../output/writer';
import { DESIGN_MD } from './design-md-tokens';
import { someOf } from './left-out';
import { membersOf, mergeSections, type Members } from './merge-sections';
import { unreadableFile } from './unreadable-file';

const OPENING = /^\s*---[ \t]*\r?\n/;
const CLOSING = /^---[ \t]*\r?$/m;

export function yamlText(data: Members): string {
  if (data.size === 0) return '';
  return stringify(data, { lineWidth: 0, aliasDuplicateObjects: false });
}

interface FrontMatter {
  data: Members;
  /** Where each top key starts and its value ends. */
  ranges: Map<string, [number, number]>;
}

/** The front matter, or why it cannot be changed in place. */
function parseFrontMatter(yaml: string): FrontMatter | string {
  const document = parseDocument(yaml, { stringKeys: true });
  const { contents, errors } = document;
  const line = errors[0]?.linePos?.[0].line ?? 0;
  if (errors[0]) return `its front matter is not valid YAML (line ${line + 1})`;
  const ranges: FrontMatter['ranges'] = new Map();
  if (contents === null) return { data: new Map(), ranges };
  if (!isMap(contents) || contents.flow)
    return 'its front matter is not a list of keys, one to a line';
  for (const { key, value } of contents.items) {
    if (!isScalar(key)) continue;
    const end = isNode(value) ? value.range[1] : key.range[1];
    const length = yaml.slice(0, end).trimEnd().length;
    ranges.set(String(key.value), [key.range[0], length]);
  }
  try {
    return { data: membersOf(document.toJS({ mapAsMap: true })), ranges };
  } catch {
    return 'its front matter uses a YAML anchor that would be missing';
  }
}

/** A DESIGN.md with its token sections replaced, and every other byte kept. */
export function updateDesignMd(existing: string, ours: Members): Output {
  const newline = existing.includes('\r\n') ? '\r\n' : '\n';
  const lines = (text: string): string => text.replaceAll('\n', newline);
  const text = OPENING.test(existing)
    ? existing
    : existing.replace(/^\uFEFF?/, lines('$&---\n---\n\n'));
  const start = OPENING.exec(text)?.[0].length ?? 0;
  const length = text.slice(start).search(CLOSING);
  if (length < 0)
    return unreadableFile(DESIGN_MD, 'its front matter has no closing ---');

  let yaml = text.slice(start, start + length);
  const old = parseFrontMatter(yaml);
  if (typeof old === 'string') return unreadableFile(DESIGN_MD, old);
  const { sections, kept } = mergeSections(ours, old.data);
  const sectionText = (name: string, from: Members): string =>
    lines(yamlText(new Map([[name, from.get(name)]])));

  for (const [name, [from, to]] of [...old.ranges].reverse()) {
    if (!sections.has(name)) continue;
    const section = sectionText(name, sections);
    if (section === sectionText(name, old.data)) continue;
    yaml = yaml.slice(0, from) + section.trimEnd() + yaml.slice(to);
  }
  for (const name of sections.keys()) {
    if (!old.ranges.has(name)) yaml += sectionText(name, sections);
  }
  const check = parseFrontMatter(yaml);
  if (typeof check === 'string') return unreadableFile(DESIGN_MD, check);

  const updated = text.slice(0, start) + yaml + text.slice(start + length);
  const message = `${DESIGN_MD} keeps ${someOf(kept)} that your tokens lack, because the rest of the file refers to them.`;
  return {
    files: [{ path: DESIGN_MD, text: updated }],
    findings:
      kept.length > 0
        ? [{ code: 'NOT_WRITTEN', severity: 'info', message }]
        : [],
  };
}
