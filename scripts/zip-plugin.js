import { readFileSync, writeFileSync } from 'node:fs';
import { zipSync } from 'fflate';

const target = process.argv[2] ?? 'lockstep-plugin.zip';
const { main, ui } = JSON.parse(readFileSync('manifest.json', 'utf8'));
const entries = ['manifest.json', main, ui, 'LICENSE'].map((path) => [
  `lockstep/${path}`,
  readFileSync(path),
]);

writeFileSync(target, zipSync(Object.fromEntries(entries)));
console.log(
  `Wrote ${target}. Unpack it, and import its manifest.json in Figma.`,
);
