import { baseName, folderOf } from '../../../model/data/file-paths';
import type { Format, FormatInput } from '../../assemble/format';
import { isTailwindConfig, isTopic } from '../../input/code-names';
import { designValuesIn } from '../../input/code-texts';
import { startOf } from '../../parse/report';
import { textOf, valueAt } from '../javascript/code-value';
import { Modules } from '../javascript/modules';
import {
  looksLikeTokenCode,
  reportFault,
  reportLeftOut,
  reportUnloaded,
  reportUnread,
} from './code-files';
import { codeTokens } from './declare-code';
import {
  withoutModeOfFile,
  withoutParts,
  withoutRepeats,
} from './exported-roots';
import { idleFactory } from './factories';
import { likelyScripts, readRoots } from './read-roots';
import { propertyTemplates } from './styled-properties-format';
import { foldThemes, withModeGroups } from './theme-modes';
import { isCertain, isLikely, themeOf, type Theme } from './theme-tokens';
import { reportGaps, ValueTrees } from './value-trees';

const NAMES_A_SCALE =
  /\b(colou?rs|palette|spac(e|ing)|radi(us|i)|font_?Sizes?|breakpoints)\b/i;

/** Theme objects in JavaScript and TypeScript, and Tailwind's config. */
export const themeCodeFormat: Format = {
  id: 'code',
  read(input) {
    const { files, report } = input;
    const paths = likelyScripts(input);
    const mayDefine = (path: string): boolean =>
      isTailwindConfig(path) ||
      designValuesIn(files.text(path)) > 0 ||
      NAMES_A_SCALE.test(files.text(path));
    const isUnloaded = reportUnloaded(paths, input);
    if (!input.isStated && !isUnloaded && !paths.some(mayDefine))
      return undefined;

    const byFile = readRoots(paths, input);
    const roots = [...byFile.values()].flatMap((each) =>
      each instanceof Error ? [] : each,
    );
    const trees = new ValueTrees();
    const all = withoutModeOfFile(withoutRepeats(roots)).map((root) =>
      themeOf(root, trees),
    );
    const certain = all.filter((theme) =>
      input.isStated ? theme.tokens.length > 0 : isCertain(theme),
    );
    const folders = new Set(certain.map(({ root }) => folderOf(root.file)));
    const above = new Set([...folders].map(folderOf));
    const isBeside = (file: string): boolean => {
      const parent = folderOf(folderOf(file));
      // `tokens/space/index.ts` stands beside `tokens/color/index.ts`.
      const isCousin = above.has(parent) && isTopic(baseName(parent));
      return folders.has(folderOf(file)) || folders.has(parent) || isCousin;
    };
    const own = all.filter(
      (theme) =>
        certain.includes(theme) ||
        (isBeside(theme.root.file) && isLikely(theme)),
    );
    const themes = withoutParts(own, Modules.of(files).budget);
    for (const { root } of own) files.use(root.file, 'tokens');
    for (const { tree } of themes) reportGaps(tree, report);
    const grouped = withModeGroups(themes.flatMap((theme) => theme.tokens));
    const tokens = foldThemes(
      codeTokens(grouped, trees, input),
      grouped,
      input,
    );

    const others = withoutParts(all, Modules.of(files).budget).filter(
      (theme) => !own.includes(theme),
    );
    reportSkipped(themes, others, input);
    reportLoneMode(themes, input);
    const read = new Set(own.map(({ root }) => root.file));
    const hidden = new Set(
      all.flatMap(({ root, tree }) =>
        tree.gaps.some(({ path }) => path === '') ? root.file : [],
      ),
    );
    const explained = Modules.of(files).importedBy([
      ...read,
      ...all.flatMap(({ root }) => (root.isConfigured ? root.file : [])),
    ]);
    for (const [path, result] of byFile) {
      const hasProperties = propertyTemplates(files.text(path)).length > 0;
      if (read.has(path) && hasProperties) {
        const message =
          'The custom properties of this file are not read, only its theme. Move them to a CSS file.';
        report.warning('UNREAD_CODE', message, startOf(path));
      }
      const code = Modules.of(files).file(path);
      const idle = code instanceof Error ? undefined : idleFactory(code.module);
      if (read.has(path)) {
        if (idle && /theme|tokens/i.test(idle.name)) {
          const message = `The tokens that ${idle.name}() makes are not read. ${idle.advice}`;
          report.warning('UNREAD_CODE', message, idle.place);
        }
        continue;
      }
      if (result instanceof Error) {
        if (mayDefine(path))
          reportFault(path, result, 'JavaScript or TypeScript', input);
      } else if (
        (!explained.has(path) &&
          looksLikeTokenCode(path, input) &&
          !hasProperties) ||
        (hidden.has(path) && mayDefine(path)) ||
        (idle && isBeside(path))
      ) {
        reportUnread(
          path,
          idle?.advice ??
            'Lockstep does not run code. Export the theme as a plain object, or give the files that the code builds.',
          input,
        );
        // It may have been read before it took this form.
        if (own.length > 0) report.incomplete = true;
      }
    }
    if (own.length === 0 && paths.every((path) => files.isUnrecognised(path)))
      return undefined;
    const isTailwind =
      themes.length > 0 &&
      themes.every(({ root }) => isTailwindConfig(root.file));
    return { label: isTailwind ? 'Tailwind config' : 'Theme in code', tokens };
  },
};

/** A palette whose `mode` is handed in has other values in the other mode, which no export shows. */
function reportLoneMode(
  themes: readonly Theme[],
  { report }: FormatInput,
): void {
  const modes = themes.flatMap(
    ({ root }) => valueAt(root.value, 'palette', 'mode') ?? [],
  );
  const given = modes.find(({ via }) => via);
  const mode = textOf(given);
  if (!given || !mode || modes.some((other) => textOf(other) !== mode)) return;
  const message = `This theme is made for the mode "${mode}" only, so no other is read. Export one for each mode, such as lightTheme and darkTheme.`;
  report.warning('UNREAD_CODE', message, given.place);
}

/** Names the keys and exports that are left out of the files that are read. */
function reportSkipped(
  themes: readonly Theme[],
  others: readonly Theme[],
  input: FormatInput,
): void {
  const read = new Set(themes.map(({ root }) => root.file));
  const skipped = [
    ...themes.flatMap((theme) => theme.skipped),
    ...others
      .filter(({ root }) => read.has(root.file))
      .flatMap(({ root, tree }) =>
        root.name
          ? { ...root.place, key: root.name }
          : Array.from(tree.root.members.values(), ({ position }) => position),
      ),
  ];
  reportLeftOut(skipped, input);
}
