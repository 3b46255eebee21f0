import { groupBy } from '../../../model/data/group-by';
import type { Writer } from '../../output/writer';
import { customProperties } from './css-declarations';
import { block, cssRules, GENERATED, stylesheet } from './css-rules';
import { CSS_FILE } from './css-writer';
import { jsInlineObject, jsObject, jsString, type JsEntry } from './js-syntax';
import { tailwindTheme, type ThemeEntry } from './tailwind-theme';

function version4(entries: readonly ThemeEntry[]): string {
  const lines = entries.flatMap(({ namespace, key, value, extras }) => {
    const name = `--${namespace.v4}-${key}`;
    return [
      `${name}: ${value};`,
      ...extras.map((extra) => `${name}--${extra.property}: ${extra.value};`),
    ];
  });
  // Tailwind applies these beside its own utility of the same name.
  const utilities = entries.flatMap(({ key, keywords = [] }) => {
    const rules = keywords.map(
      ({ property, value }) => `${property}: ${value};`,
    );
    return rules.length > 0
      ? block(`@utility text-${key}`, rules.join('\n'))
      : [];
  });
  // `inline` puts the var() in each utility, where the element's modes apply.
  // `reference` keeps Tailwind from declaring a property that refers to itself.
  return stylesheet(
    `@import "./${CSS_FILE}";`,
    block('@theme inline reference', lines.join('\n')),
    ...utilities,
  );
}

function version3Entry({ key, value, extras }: ThemeEntry): JsEntry {
  if (extras.length === 0) return [key, jsString(value)];
  const options = extras.map((extra): JsEntry => [
    extra.key,
    jsString(extra.value),
  ]);
  return [key, `[${jsString(value)}, ${jsInlineObject(options)}]`];
}

function version3(entries: readonly ThemeEntry[]): string {
  const sections = Array.from(
    groupBy(entries, ({ namespace }) => namespace.v3),
    ([name, members]): JsEntry => [name, jsObject(members.map(version3Entry))],
  );
  const use = `For theme.extend in Tailwind 3. The page must load ${CSS_FILE}.`;
  return `// ${GENERATED}\n// ${use}\n\nexport default ${jsObject(sections)};\n`;
}

export const tailwindWriter: Writer = {
  label: 'Tailwind',
  description:
    'A @theme for Tailwind 4 and a theme.extend object for Tailwind 3, with utilities that follow the modes.',
  forCode: true,
  write(tokens) {
    const properties = customProperties(tokens);
    const { entries, findings } = tailwindTheme(properties);
    return {
      files: [
        { path: 'theme.css', text: version4(entries) },
        { path: 'theme-extend.mjs', text: version3(entries) },
        { path: CSS_FILE, text: stylesheet(cssRules(properties.declarations)) },
      ],
      findings: [...properties.findings, ...findings],
    };
  },
};
