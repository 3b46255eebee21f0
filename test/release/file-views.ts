import { Team } from '../core/features/drift/team';
import { exportFrom, filesFrom } from '../core/sync/export/exporting';
import type { FigmaSession } from '../figma-session';
import { stylesOf } from '../core/figma/styles/composites';

/** Token files as JSON, by path. */
export type Tokens = Record<string, unknown>;

export function tokenFiles(tokens: Tokens) {
  const texts = Object.entries(tokens).map(([path, json]) => [
    path,
    JSON.stringify(json, null, 2),
  ]);
  return filesFrom(Object.fromEntries(texts));
}

export function labelsOf(figma: FigmaSession) {
  return figma
    .variables()
    .map(
      ({ name, variableCollectionId: id }) =>
        `${figma.file.collections.get(id).name}:${name}`,
    );
}

export async function statesOf(figma: FigmaSession) {
  const states = {};
  for (const label of labelsOf(figma))
    states[label] = Object.values(await figma.states(label)).join(' ');
  return states;
}

export function driftOf(figma: FigmaSession, tokens: Tokens) {
  return new Team(figma, tokenFiles(tokens)).lines();
}

function pathsIn(json, path: string): string[] {
  if (typeof json !== 'object' || !json) return [];
  if ('$value' in json) return [path];
  return Object.keys(json).flatMap((key) =>
    pathsIn(json[key], `${path}/${key}`),
  );
}

export async function exportOf(figma: FigmaSession) {
  const { texts, json } = await exportFrom(figma);
  const documents = Object.fromEntries(
    Object.keys(texts).map((path) => [path, json(path)]),
  );
  // Keys may be added to a document, but no token.
  return { documents, tokenCount: pathsIn(documents, '').length };
}

/** What a designer sees of each variable and style, with the id that layers know it by. */
export function contentOf(figma: FigmaSession) {
  const variables = labelsOf(figma).map((label) => [
    label,
    [figma.id(label), ...Object.values(figma.values(label))].join(' '),
  ]);
  const styles = stylesOf(figma).map((style) => {
    const { id, name, fontSize, lineHeight, effects, paints } = style;
    const blurs = effects?.map(({ radius }) => radius);
    const stops = paints?.[0].gradientStops.map(({ color }) => color);
    return [name, { id, fontSize, lineHeight, blurs, stops }];
  });
  const all = [...variables, ...styles];
  return JSON.parse(
    JSON.stringify({ count: all.length, byName: Object.fromEntries(all) }),
  );
}
