import { parse } from 'postcss';
import { runTypeScript } from '../core/formats/write/code/consumers';

const matches = (text: string, pattern: RegExp) => [
  ...new Set(text.match(pattern)),
];

/** Each public property's value under each selector that a page can bring about. */
function stylesheet(text: string) {
  const values = {};
  parse(text).walkDecls(({ prop, value, parent }) => {
    // Properties that start with `--_` are private, and so is how they are used.
    if (!prop.startsWith('--') || `${prop} ${value}`.includes('--_')) return;
    const mode = parent.selector?.match(/\[[^\]]+=[^\]]+\]/)?.[0] ?? 'default';
    (values[mode] ??= {})[prop] = value;
  });
  const names =
    /(?<=\s)--[^_\s][\w-]*(?=:)|\[data-[^\]]+=[^\]]+\]|@layer \w+(?= \{)/g;
  return { names: matches(text, names), values };
}

/** What other code may refer to in a generated file. */
export function namesIn(path: string, text: string) {
  if (path.endsWith('.json')) return JSON.parse(text);
  if (path.endsWith('.css')) return stylesheet(text);
  if (path.endsWith('.scss'))
    return { names: matches(text, /^\$[^_-].*;$|^@function [a-z][\w-]*/gm) };
  if (path.endsWith('.md'))
    return { names: matches(text, /(?<![\w-])--[a-z][\w-]*/g) };
  return {
    names: matches(text, /(?<=^export (const|type|function) )\w+/gm),
    exports: JSON.parse(JSON.stringify(runTypeScript(text))),
  };
}
