import { referenceTo, type Property } from '../css/property';
import { parseText } from '../../parse/parse-text';
import { keySourceOf, type ObjectNode, type TreeNode } from '../../parse/tree';
import { Report } from '../../parse/report';
import type { PartType } from '../../values/composite-parts';
import { typographyPartOf } from '../../values/typography';

const FRONT_MATTER = /^\s*---[ \t]*\n[^]*?\n(?=---[ \t]*(\n|$))/;
const TOKEN_SECTION =
  /^(colors|typography|rounded|spacing):[ \t]*(#.*)?(\n|\{)/m;
const PROSE_FIELD = /^(name|title|description|version):.*(\n[ \t]+.*)*/gm;
const ABOUT = ['name', 'title', 'description', 'version', 'omitted'];

const SECTION_TYPES = new Map<string, PartType>([
  ['colors', 'color'],
  ['rounded', 'dimension'],
  ['spacing', 'dimension'],
]);

/** The front matter of a DESIGN.md, if it has tokens. Its lines keep their numbers. */
export function frontMatterOf(text: string): string | undefined {
  const yaml = FRONT_MATTER.exec(text)?.[0];
  return yaml && TOKEN_SECTION.test(yaml) ? yaml : undefined;
}

/** Unquoted prose often holds ": ", which must not cost the tokens. */
function parseLeniently(
  file: string,
  yaml: string,
  report: Report,
): TreeNode | undefined {
  const trial = new Report();
  if (parseText(file, yaml, trial)) return parseText(file, yaml, report);
  const blanked = yaml.replace(PROSE_FIELD, (field) =>
    field.replace(/.+/g, ''),
  );
  const root = parseText(file, blanked, report);
  const { line = 1, column = 1 } = trial.findings[0] ?? {};
  if (root) {
    const message =
      'This text is not valid YAML, so other tools may refuse the file. Put it in quotes. The tokens are read.';
    report.warning('LOOSE_FRONT_MATTER', message, { file, line, column });
  }
  return root;
}

function textOf(node: TreeNode): string {
  if (node.kind === 'array') return node.items.map(textOf).join(', ');
  if (node.kind === 'scalar') {
    return String(node.value ?? '')
      .trim()
      .replace(/\{([^{}]+)\}/g, (_, path: string) => referenceTo(path.trim()));
  }
  // YAML takes an unquoted reference for a map with one empty key.
  return referenceTo([...node.members.keys()].join());
}

function isGroup(node: TreeNode): node is ObjectNode {
  if (node.kind !== 'object') return false;
  const [only, other] = node.members;
  const isEmpty = only?.[1].kind === 'scalar' && only[1].value === null;
  return !(isEmpty && !other && only[0].includes('.'));
}

export function readFrontMatter(
  file: string,
  yaml: string,
  report: Report,
): Property[] {
  const root = parseLeniently(file, yaml, report);
  const properties: Property[] = [];
  const isPart = (key: string): boolean => typographyPartOf(key) !== undefined;

  function partsOf(node: ObjectNode, name: string): Map<string, string> {
    const parts = new Map<string, string>();
    for (const [key, member] of node.members) {
      const message = `${key} of ${name} is not a part of a typography token, so it is not used. Set it in Figma by hand.`;
      if (isPart(key)) parts.set(key, textOf(member));
      else report.warning('UNKNOWN_KEY', message, keySourceOf(member));
    }
    return parts;
  }

  function visit(node: TreeNode, segments: string[]): void {
    const [section = ''] = segments;
    const name = segments.join('.');
    const source = keySourceOf(node);
    const shared = { name, segments, source, conditions: new Map() };
    if (!isGroup(node)) {
      const text = textOf(node);
      // Spacing may hold a shorthand, such as "8px 16px".
      const isShorthand = section !== 'colors' && /\S\s+[\d.v]/.test(text);
      const type = isShorthand ? undefined : SECTION_TYPES.get(section);
      const message = `${name} has no value. Put a colour in quotes, because # starts a comment in YAML.`;
      if (text === '')
        report.error('MISSING_TOKEN_VALUE', message, source, name);
      properties.push({ ...shared, text, type, unreadable: text === '' });
    } else if (
      segments.slice(-2).includes('typography') &&
      [...node.members.keys()].some(isPart)
    ) {
      properties.push({ ...shared, text: '', parts: partsOf(node, name) });
    } else {
      for (const [key, member] of node.members)
        visit(member, [...segments, key]);
    }
  }

  for (const [key, node] of root?.kind === 'object' ? root.members : []) {
    if (node.kind === 'object' && !ABOUT.includes(key)) visit(node, [key]);
  }
  return properties;
}
