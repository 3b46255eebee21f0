import { baseName, extensionOf } from '../../model/data/file-paths';
import { pathWords } from '../../model/tokens/token-paths';

const SCRIPT = /^([cm]?[jt]s|[jt]sx)$/;
/** Only the first is read. The others are named, where they hold tokens. */
const STYLES = /^(scss|sass|less|styl)$/;

const TOPIC =
  /^(themes?|tokens|palettes?|colou?rs?|typography|fonts?|spacings?|spaces?|sizes|sizing|radii|radius|shadows?|elevations?|breakpoints|borders|motion|primitives|foundations|variables|vars)$/;
/** These name tokens in a style sheet, and anything in a script. */
const STYLE_TOPIC = /^(settings|config|constants|maps|functions|root)$/;
/** What may follow the topic, as in `theme.config.ts` and `colors-dark.ts`. */
const SUFFIX =
  /^(config|constants?|css|stylex|module|light|dark|default|base|core)$/;
const VERB =
  /^(use|get|set|with|create|make|build|generate|parse|is|to|apply)$/;
const TOKEN_FOLDER =
  /^((design-?)?tokens|((light|dark)-)?themes?(-(light|dark))?|theming|foundations?|primitives|palettes?|properties)$/i;
const STYLE_FOLDER = /^(variables|vars|settings|abstracts)$/i;
const NO_SOURCE =
  /\.(d|test|spec|cy|e2e|stories|story|min|bundle|chunk|styled|styles)\.[a-z]+$/i;
const NO_SOURCE_FOLDER =
  /^(components?|__\w+__|tests?|e2e|stories|vendors?|pages|views|locales?|i18n)$/i;
const THEMES_OF_COMPONENTS = /\/components\/(?=(themes|tokens)\/.*\.[jt]s$)/;

const BUILD_CONFIG =
  /^(config|build|sd|.*style-?dictionary.*|sd[.-].*|(build|generate|transform)[.-]?(design-?)?tokens?|tokens?[.-](build|config)|config\..*)\.(json[c5]?|[cm]?[jt]s)$/i;
const PRESET = /(^[^/]+|tailwind[^/]*)\/(src\/)?(index|preset)\.[cm]?[jt]s$/i;
const GLOBAL_STYLES = /\/(global[._-]?styles?|styles\/globals?)\.\w+$/i;
const ENTRY_SHEET =
  /(^|\/)(s[ac]ss|css|styles?|stylesheets|src)\/_?(main|index|app|application|globals?|styles?|all)\.scss$/i;

/** Whether a word names a kind of token, or tokens as such. */
export function isTopic(word: string): boolean {
  return TOPIC.test(word);
}

export function isScript(path: string): boolean {
  return SCRIPT.test(extensionOf(path));
}

export function isScss(path: string): boolean {
  return extensionOf(path) === 'scss';
}

export function isCode(path: string): boolean {
  return isScript(path) || STYLES.test(extensionOf(path));
}

export function isTailwindConfig(path: string): boolean {
  return (
    isScript(path) &&
    /^tailwind[.-](.*[.-])?(config|preset)\./i.test(baseName(path))
  );
}

/** Where a Style Dictionary config or build script is usually kept. */
export function mayBeBuildConfig(path: string): boolean {
  return BUILD_CONFIG.test(baseName(path));
}

/** Where styled-components and the like keep the styles of the whole page. */
export function isGlobalStyles(path: string): boolean {
  return isScript(path) && GLOBAL_STYLES.test(path);
}

/** A sheet that brings the others together, and may set their `!default` variables. */
export function isEntrySheet(path: string): boolean {
  return ENTRY_SHEET.test(path);
}

/** Where a package that is a Tailwind preset has it. The path starts with the input's own folder. */
export function mayBePreset(path: string): boolean {
  return PRESET.test(path);
}

/** Not a test, a story or a component's. The path starts with the input's own folder. */
export function isSourceCode(path: string): boolean {
  // A library of components may keep its themes among them.
  const folders = path
    .replace(THEMES_OF_COMPONENTS, '/')
    .split('/')
    .slice(1, -1);
  return (
    isCode(path) &&
    !NO_SOURCE.test(path) &&
    !folders.some((name) => NO_SOURCE_FOLDER.test(name))
  );
}

/**
 * Whether a source file is named as token files are. The path starts with the
 * input's own folder, whose name may speak for its files but not against them.
 */
export function isNamedForTokens(path: string): boolean {
  if (!isSourceCode(path)) return false;
  const folders = path.split('/').slice(0, -1);
  if (
    isTailwindConfig(path) ||
    /^(panda|stitches)\.config\./.test(baseName(path))
  )
    return true;

  const isStyles = !isScript(path);
  const stem = baseName(path).replace(/\.\w+$/, '');
  // `colors/index.ts` stands for `colors.ts`.
  const isIndex =
    /^_?index$/.test(stem) &&
    isTopic(folders.at(-1) ?? '') &&
    !path.endsWith('x');
  if (isIndex) return true;
  const words = pathWords(stem).filter(Boolean);
  if (words.length > 1 && VERB.test(words[0] ?? '')) return false;
  const last = words.findLast((word) => !SUFFIX.test(word)) ?? words[0] ?? '';
  // A component's own styles and code are named for the component.
  if (/(\.module\.\w+|\.[jt]sx)$/.test(path))
    return TOPIC.test(last) && words[0] === last;
  if (TOPIC.test(last) || (isStyles && STYLE_TOPIC.test(last))) return true;
  return folders
    .slice(-2)
    .some(
      (name) =>
        TOKEN_FOLDER.test(name) || (isStyles && STYLE_FOLDER.test(name)),
    );
}

/** Whether a glob asks for code by its extension. One such as `src/**` does not. */
export function isCodeGlob(glob: string): boolean {
  return (
    !glob.startsWith('!') &&
    /[.{(,|]([cm]?[jt]s|[jt]sx|scss)([,|][\w,|]*)?[})]?$/.test(glob)
  );
}
