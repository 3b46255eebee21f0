import { parse } from 'postcss-scss';
import { siblingPath } from '../../../model/data/file-paths';
import type { FileSet } from '../../input/file-set';
import type { Callable } from './sheet-scope';

const FUNCTIONS = new Map([
  ['tint-color', '($color, $weight) { @return mix(#fff, $color, $weight); }'],
  ['shade-color', '($color, $weight) { @return mix(#000, $color, $weight); }'],
  [
    'shift-color',
    '($color, $weight) { @return mix(if($weight > 0, #000, #fff), $color, abs($weight)); }',
  ],
  ['divide', '($dividend, $divisor) { @return $dividend / $divisor; }'],
  ['to-rgb', '($value) { @return red($value), green($value), blue($value); }'],
]);

/** A function of Bootstrap 5, where a package.json above the sheet asks for that. */
export function bootstrapFunction(
  name: string,
  sheet: string,
  files: FileSet,
): Omit<Callable, 'scope'> | undefined {
  const text = FUNCTIONS.get(name);
  if (text === undefined) return undefined;
  const file = sheet
    .split('/')
    .map((_, up) => siblingPath(sheet, `${'../'.repeat(up)}package.json`))
    .find(
      (path) =>
        files.has(path) && /"bootstrap"\s*:\s*"[~^]?5\b/.test(files.text(path)),
    );
  if (file === undefined) return undefined;
  const rule = parse(`@function ${name}${text}`, { map: false }).first;
  return rule?.type === 'atrule' ? { rule, file } : undefined;
}
