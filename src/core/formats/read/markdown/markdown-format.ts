import type { Property } from '../css/property';
import { propertyTokens } from '../css/property-tokens';
import { contractLayout } from '../dtcg/contract-layout';
import { holdsTokens, readDocument } from '../dtcg/read-document';
import { baseName, extensionOf } from '../../../model/data/file-paths';
import type { Format } from '../../assemble/format';
import { LimitFault } from '../../../model/data/limits';
import { parseText } from '../../parse/parse-text';
import type { ObjectNode } from '../../parse/tree';
import { Report, startOf } from '../../parse/report';
import { readBlocks, type Block } from './blocks';
import { frontMatterOf, readFrontMatter } from './front-matter';
import { isInAppendix, readLayoutTokens } from './layout-tokens';
import { ProseTokens } from './prose-tokens';

interface Document {
  label: 'DESIGN.md' | 'designtoken.md' | 'layout.md';
  properties: Property[];
  /** The DTCG of an appendix, which stands for the whole document. */
  roots?: ObjectNode[];
}

const KNOWN_NAME =
  /(^|[-_. ])(design(-?tokens?)?|layout)( ?\(\d+\))?\.(md|markdown)$/i;
const OTHER_NAME = /^(readme|changelog|contributing|agents|claude)\b/i;
const KNOWN_TITLE = /^# .*design (tokens|system)/im;

export const markdownFormat: Format = {
  id: 'markdown',
  read(input) {
    const { files, report } = input;
    const documents = new Map<string, Document>();
    for (const path of input.candidates) {
      const isMarkdown = ['md', 'markdown'].includes(extensionOf(path));
      if (!isMarkdown && !files.isPasted(path)) continue;
      // A first reading on trial keeps findings out of files that are passed over.
      const trial = new Report();
      const found = readFile(path, files.text(path), isMarkdown, trial);
      if (found?.roots || found?.properties.length || trial.incomplete) {
        const document = readFile(path, files.text(path), isMarkdown, report);
        if (document) documents.set(path, document);
      }
    }

    const all = [...documents.values()];
    const leading = all.find((document) => document.roots) ?? all[0];
    if (!leading) return undefined;
    const { label } = leading;
    for (const [path, { roots }] of documents) {
      if (roots || !leading.roots) files.use(path, 'tokens');
    }
    for (const path of documents.keys())
      files.ignore(path, `${label} is read instead`);
    if (!leading.roots) {
      return {
        label,
        tokens: propertyTokens(
          all.flatMap((document) => document.properties),
          input,
        ),
      };
    }
    const roots = all.flatMap((document) => document.roots ?? []);
    const dtcg = roots.map((root) => readDocument(root, report));
    return { label, ...contractLayout(roots, dtcg, input) };
  },
};

function readFile(
  path: string,
  text: string,
  hasName: boolean,
  report: Report,
): Document | undefined {
  try {
    return readMarkdown(path, text, hasName, report);
  } catch (error) {
    if (!(error instanceof LimitFault)) throw error;
    report.refusal(
      new LimitFault(error.message, error.position ?? startOf(path)),
    );
    return undefined;
  }
}

function readMarkdown(
  path: string,
  written: string,
  hasName: boolean,
  report: Report,
): Document | undefined {
  const text = written.replace(/\r\n?/g, '\n');
  const yaml = frontMatterOf(text);
  if (yaml)
    return {
      label: 'DESIGN.md',
      properties: readFrontMatter(path, yaml, report),
    };

  const name = baseName(path);
  const isTitled = KNOWN_TITLE.test(text) && !OTHER_NAME.test(name);
  const isMeant = hasName
    ? KNOWN_NAME.test(name) || isTitled
    : /^#{1,3} \S/m.test(text);
  if (!isMeant) return undefined;

  const blocks = readBlocks(path, text);
  const roots = blocks.flatMap((block) => appendixTokens(block, report));
  if (roots.length > 0) return { label: 'layout.md', properties: [], roots };

  // A document may hold both notations; the one with more tokens is its own.
  const listed = new ProseTokens(new Report()).read(blocks);
  const declared = readLayoutTokens(blocks, new Report());
  if (
    declared.length >= listed.length ||
    (declared.length > 0 && /layout/i.test(name))
  ) {
    return { label: 'layout.md', properties: readLayoutTokens(blocks, report) };
  }
  const properties = new ProseTokens(report).read(blocks);
  if (/^# design tokens/im.test(text) || (hasName && /token/i.test(name))) {
    return { label: 'designtoken.md', properties };
  }
  const message =
    'This file has no tokens in front matter, so only the unmistakable values of its lists and tables are read. Check them, or add front matter.';
  report.warning('READ_FROM_PROSE', message, startOf(path));
  return { label: 'DESIGN.md', properties };
}

function appendixTokens(block: Block, report: Report): ObjectNode[] {
  if (block.kind !== 'code' || !isInAppendix(block)) return [];
  if (!/^\s*\{/.test(block.text) || !block.text.includes('$value')) return [];
  // Empty lines in front give findings the line numbers of the file.
  const { file, line } = block.source;
  const root = parseText(file, '\n'.repeat(line - 1) + block.text, report);
  return root?.kind === 'object' && holdsTokens(root) ? [root] : [];
}
