import type { AtRule } from 'postcss';
import { baseName } from '../../../model/data/file-paths';
import { placeOf } from './assignments';
import { followBlock, parametersIn, type Frame } from './follow-block';
import { nameKey } from './parse-expression';
import { NULL, orUnknown, type SassValue } from './sass-value';
import { quotedIn } from './sheet-paths';
import { SheetScope, type Variable } from './sheet-scope';
import type { Sheets } from './sheets';

/** What the variables come to when Sass starts at one sheet. */
export interface Compiled {
  variables: Variable[];
  /** The sheets that it loads, itself included. */
  loaded: Set<string>;
}

export type Strays = Pick<
  Frame,
  'strayVariable' | 'strayFunction' | 'strayMixin'
>;

const LOADING =
  /^(["'])(.*?)\1(?:\s+as\s+([\w*-]+))?[^]*?(?:\bwith\s*(\([^]*))?$/;

export function compileSheet(
  entry: string,
  sheets: Sheets,
  strays: Strays,
  styles?: Frame['styles'],
): Compiled {
  const { budget } = sheets;
  const modules = new Map<string, SheetScope>();
  const loaded = new Set<string>();
  const open = new Set<string>();

  function follow(
    file: string,
    scope: SheetScope,
    configured: Frame['configured'],
  ): void {
    const root = sheets.root(file);
    if (root instanceof Error || open.has(file)) return;
    loaded.add(file);
    open.add(file);
    budget.deeper(() =>
      followBlock(root.nodes, {
        ...strays,
        file,
        scope,
        budget,
        configured,
        load,
        styles,
      }),
    );
    open.delete(file);
  }

  function moduleOf(file: string, configured: Frame['configured']): SheetScope {
    const known = modules.get(file);
    if (known) return known;
    const scope = new SheetScope();
    modules.set(file, scope);
    follow(file, scope, configured);
    return scope;
  }

  function load(rule: AtRule, frame: Frame): void {
    const { module } = frame.scope;
    if (rule.name === 'import') {
      for (const url of quotedIn(rule.params)) {
        const file = sheets.resolve(frame.file, url);
        const { length } = module.forwarded;
        if (file) follow(file, module, frame.configured);
        // What an imported sheet forwards is in scope here.
        module.opened.push(
          ...module.forwarded.slice(length).map((each) => each.module),
        );
      }
      return;
    }
    const [, , url = '', as, settings] = LOADING.exec(rule.params) ?? [];
    const file = sheets.resolve(frame.file, url);
    const prefix = nameKey(as?.replace('*', '') ?? '');
    const configured = settingsOf(settings, rule, frame);
    if (rule.name === 'forward') {
      for (const [name, value] of frame.configured)
        if (name.startsWith(prefix))
          configured.set(name.slice(prefix.length), value);
      if (file)
        module.forwarded.push({ module: moduleOf(file, configured), prefix });
      return;
    }
    const used = file === undefined ? url : moduleOf(file, configured);
    const namespace = as ?? baseName(url).replace(/^sass:|^_|\.scss$/g, '');
    if (as !== '*') module.used.set(namespace, used);
    else if (typeof used === 'object') module.opened.push(used);
  }

  moduleOf(entry, new Map());
  const variables = [...modules.values()].flatMap(({ members }) => [
    ...members.variables.values(),
  ]);
  return { variables, loaded };
}

function settingsOf(
  text: string | undefined,
  rule: AtRule,
  frame: Frame,
): Map<string, SassValue> {
  const settings = new Map<string, SassValue>();
  if (text === undefined) return settings;
  const place = placeOf(frame.file, rule);
  const fault = orUnknown(place, () => {
    for (const { name, usual } of parametersIn(
      text.replaceAll('!default', ''),
      place,
    ))
      settings.set(
        name,
        orUnknown(place, () => usual?.(frame) ?? NULL),
      );
    return NULL;
  });
  // A setting that cannot be read must not leave the default standing.
  if (fault.kind === 'unknown')
    for (const [, name = ''] of text.matchAll(/\$([\w-]+)\s*:/g))
      settings.set(nameKey(name), fault);
  return settings;
}
