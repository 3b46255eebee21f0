import type { AtRule, ChildNode, Declaration, Rule } from 'postcss';
import list from 'postcss/lib/list';
import { baseName } from '../../../model/data/file-paths';
import type { Place } from '../../../model/findings/finding';
import { modeWordsIn } from '../../modes/mode-words';
import { placeOf } from './assignments';
import { CallResults } from './call-results';
import { isPageSelector, mixinOf, reachOf } from './custom-properties';
import {
  followBlock,
  mixinFrame,
  skipStyles,
  valueOf,
  type Frame,
  type Styles,
} from './follow-block';
import {
  cssText,
  NotKnown,
  NULL,
  orUnknown,
  string,
  type SassUnknown,
} from './sass-value';
import { SheetScope } from './sheet-scope';
import { nameIn } from './sheets';

/** A custom property, or the root's font size, as Sass would write it. */
export interface Written {
  /** Of the declaration, or of the outermost `@include` that led to it. */
  place: Place;
  /** The at-rules and the selector around it, the outermost first. */
  around: string[];
  text: string;
  isForPage: boolean;
}

interface Surroundings {
  atRules: string[];
  selectors: string[];
  /** The outermost `@include` that is being followed. */
  site?: Place;
}

const WRAPPING_RULE = /^(media|supports|layer|theme|container)$/;

function interpolated(text: string, place: Place, frame: Frame): string {
  let [result, start, depth] = ['', 0, 0];
  for (const { 0: mark, index } of text.matchAll(/#\{|\}/g)) {
    if (mark === '#{') {
      if (depth++ > 0) continue;
      result += text.slice(start, index);
      start = index + 2;
    } else if (depth > 0 && --depth === 0) {
      const value = valueOf(text.slice(start, index), place, frame);
      result = string(result + cssText(value, false)).text;
      start = index + 1;
    }
  }
  if (depth > 0) throw new NotKnown('a "#{" is not closed');
  return result + text.slice(start);
}

/** In `(min-width: $wide)`, the value is an expression. */
function queryOf(text: string, place: Place, frame: Frame): string {
  const parts = list.space(interpolated(text, place, frame)).map((part) => {
    const [, feature, value = ''] =
      /^\(([\w-]+)\s*:([^]*\$[^]*)\)$/.exec(part) ?? [];
    return feature
      ? `(${feature}: ${cssText(valueOf(value, place, frame), false)})`
      : part;
  });
  return parts.join(' ');
}

/** Follows rules and mixins as far as they lead to custom properties. */
export class PageStyles implements Styles {
  readonly calls = new CallResults();
  readonly written: Written[] = [];
  /** By sheet, the first thing that keeps its custom properties from being known. */
  readonly faults = new Map<string, SassUnknown>();
  readonly included = new Set<AtRule>();
  private around: Surroundings = { atRules: [], selectors: [] };

  /** In sheets other than these, the rules of components are not followed. */
  constructor(private readonly tokenSheets: ReadonlySet<string>) {}

  follow(node: Rule | AtRule | Declaration, frame: Frame): void {
    const place = placeOf(frame.file, node);
    if (node.type !== 'decl' && reachOf(node, frame.scope) === 'none')
      return skipStyles(node, frame);
    const result = orUnknown(place, () => {
      if (node.type === 'decl') this.declare(node, place, frame);
      else if (node.type === 'rule') this.enter(node.selector, node, frame);
      else this.followAtRule(node, place, frame);
      return NULL;
    });
    if (result.kind !== 'unknown') return;
    this.giveUp(node, frame, result);
    if (node.type !== 'decl') skipStyles(node, frame);
  }

  giveUp(node: ChildNode, frame: Frame, cause: SassUnknown): void {
    const { selectors, site } = this.around;
    const reach = reachOf(node, frame.scope);
    const { file } = site ?? frame;
    const isForMode =
      selectors.length > 0
        ? selectors.some(isPageSelector)
        : modeWordsIn(baseName(file)).length > 0;
    // A class that stands alone may turn out to be a mode.
    const mayBeMode =
      selectors.length === 0 ||
      selectors.some((each) => /^\.[\w-]+$/.test(each));
    const matters = isForMode
      ? reach !== 'none'
      : mayBeMode && reach === 'sure';
    if (matters && !this.faults.has(file)) this.faults.set(file, cause);
  }

  private within(change: Partial<Surroundings>, work: () => void): void {
    const { around } = this;
    this.around = { ...around, ...change };
    try {
      work();
    } finally {
      this.around = around;
    }
  }

  private block(
    { nodes = [] }: Rule | AtRule,
    frame: Frame,
    change: Partial<Surroundings> = {},
  ): void {
    const scope = new SheetScope(frame.scope, true);
    this.within(change, () => followBlock(nodes, { ...frame, scope }));
  }

  private enter(
    selector: string,
    node: Rule | AtRule,
    frame: Frame,
    isAtRoot = false,
  ): void {
    const place = placeOf(frame.file, node);
    const own = list.comma(interpolated(selector, place, frame));
    const outer = this.around.selectors;
    frame.budget.spend(place, own.length * outer.length);
    const nested = outer.flatMap((parent) =>
      own.map((each) => {
        if (each.includes('&')) return each.split('&').join(parent);
        return isAtRoot ? each : `${parent} ${each}`;
      }),
    );
    const selectors = outer.length > 0 ? nested : own;
    const { file } = this.around.site ?? frame;
    if (!this.tokenSheets.has(file) && !selectors.some(isPageSelector))
      return skipStyles(node, frame);
    this.block(node, frame, {
      selectors: [...new Set(selectors.map((each) => string(each).text))],
    });
  }

  private followAtRule(rule: AtRule, place: Place, frame: Frame): void {
    const { name, params } = rule;
    if (name === 'include') {
      this.include(rule, place, frame);
    } else if (name === 'content' && params === '') {
      const { content } = frame;
      if (content) this.block(content.rule, content.frame);
    } else if (name === 'at-root' && !params.startsWith('(')) {
      if (params) this.enter(params, rule, frame, true);
      else this.block(rule, frame, { selectors: [] });
    } else if (WRAPPING_RULE.test(name)) {
      const query = queryOf(params, place, frame);
      const atRules = [...this.around.atRules, `@${name} ${query}`];
      this.block(rule, frame, { atRules });
    } else if (!name.endsWith('keyframes')) {
      throw new NotKnown(`Lockstep does not follow this @${name}`);
    }
  }

  private include(rule: AtRule, place: Place, frame: Frame): void {
    const name = nameIn(rule);
    const stray = frame.strayMixin(name);
    const mixin =
      mixinOf(rule, frame.scope) ??
      (stray && { ...stray, scope: frame.scope.module });
    if (!mixin) throw new NotKnown(`the mixin ${name} is not in these files`);
    this.included.add(mixin.rule);
    const inner = mixinFrame(mixin, rule, frame);
    const isFollowed = frame.budget.deeper(() => {
      this.within({ site: this.around.site ?? place }, () =>
        followBlock(mixin.rule.nodes ?? [], inner),
      );
      return true;
    });
    if (!isFollowed) throw new NotKnown('mixins include each other too deeply');
  }

  private declare(node: Declaration, place: Place, frame: Frame): void {
    if (reachOf(node, frame.scope) === 'none' && node.prop !== 'font-size')
      return;
    const { atRules, selectors, site } = this.around;
    const name = interpolated(node.prop, place, frame);
    const isRootSize =
      name === 'font-size' &&
      selectors.some((each) => /^(:root|html)$/.test(each));
    if (!name.startsWith('--') && !isRootSize) return;
    // Only a name that is written with its hyphens makes the value plain text.
    const isText = node.prop.startsWith('--');
    const value = isText
      ? interpolated(node.value, place, frame)
      : cssText(valueOf(node.value, place, frame, true));
    const text = `${name}: ${value}${node.important ? ' !important' : ''};`;
    const around = [...atRules, selectors.join(', ')].filter(Boolean);
    frame.budget.spend(place, Math.ceil((text + around.join()).length / 10));
    const isForPage =
      !isRootSize &&
      (selectors.some(isPageSelector) || atRules.at(-1)?.trim() === '@theme');
    this.written.push({ place: site ?? place, around, text, isForPage });
  }
}
