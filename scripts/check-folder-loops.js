// Fails if folders import each other in a loop, at any depth, or if a floor of
// the core imports a higher one. Within a folder, each subfolder is one unit,
// and so are the folder's own files.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import ts from 'typescript';

const root = 'src';

/** The floors of the core, lowest first. */
const FLOORS = ['model', 'figma', 'sync', 'audit', 'formats', 'features'].map(
  (name) => `src/core/${name}/`,
);

/** The unit that holds a folder, among those directly under the first `depth` names. */
function unitOf(folder, depth) {
  const names = folder.slice(0, depth + 1).join('/');
  return folder.length > depth ? `${names}/` : `${names}/*`;
}

/** For each unit, the units beside it that it imports, each with one such import. */
function readImports() {
  const imports = new Map();
  const files = readdirSync(root, { recursive: true }).sort();
  for (const name of files.filter((file) => /\.tsx?$/.test(file))) {
    const file = join(root, name);
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    for (const { fileName } of importedFiles) {
      if (!fileName.startsWith('.')) continue;
      const from = dirname(file).split(sep);
      const to = dirname(join(dirname(file), fileName)).split(sep);
      let depth = 0;
      while (depth < from.length && from[depth] === to[depth]) depth++;
      const [source, target] = [unitOf(from, depth), unitOf(to, depth)];
      if (source === target) continue;
      const targets = imports.get(source) ?? new Map();
      imports.set(source, targets.set(target, `${file} imports ${fileName}`));
    }
  }
  return imports;
}

function findLoops(imports) {
  const loops = [];
  const done = new Set();
  function visit(unit, trail) {
    if (trail.includes(unit)) {
      loops.push([...trail.slice(trail.indexOf(unit)), unit]);
    } else if (!done.has(unit)) {
      for (const next of imports.get(unit)?.keys() ?? [])
        visit(next, [...trail, unit]);
      done.add(unit);
    }
  }
  for (const unit of imports.keys()) visit(unit, []);
  return loops;
}

const imports = readImports();
for (const loop of findLoops(imports)) {
  console.error(`Folders import each other: ${loop.join(' -> ')}`);
  for (const [index, next] of loop.slice(1).entries())
    console.error(`  ${imports.get(loop[index]).get(next)}`);
  process.exitCode = 1;
}

for (const [level, floor] of FLOORS.entries()) {
  for (const [target, example] of imports.get(floor) ?? []) {
    if (FLOORS.slice(0, level).includes(target)) continue;
    console.error(`${floor} may import only the floors below it: ${example}`);
    process.exitCode = 1;
  }
}
