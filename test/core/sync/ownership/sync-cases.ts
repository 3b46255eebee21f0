import { existsSync, readFileSync } from 'node:fs';
import type { Choices } from '../../../../src/core/sync/desired/choices';
import { caseFiles, casePath } from '../../../cases';
import { openSession } from '../../../figma-session';

export const PRUNE = { prune: true };

/** A case's Figma file, and pushes of its files as if they were dropped on the panel. */
export async function openCase(name: string) {
  const start = casePath(`sync/${name}/start.json`);
  const figma = await openSession(
    {},
    existsSync(start) ? JSON.parse(readFileSync(start, 'utf8')) : undefined,
  );
  const load = (input: string) => caseFiles(`sync/${name}/${input}`);
  const push = async (input: string, choices?: Choices) =>
    figma.push(await load(input), choices);
  return { figma, load, push };
}

/** The choices that give one answer to every question of a plan. */
export function answering({ questions }, answer: boolean, more = {}): Choices {
  return {
    ...more,
    answers: new Map(questions.map(({ key }) => [key, answer])),
  };
}

/** Each collection's id, name and modes. */
export const structureOf = (figma) =>
  structuredClone(
    figma.collections().map(({ id, name, modes }) => ({ id, name, modes })),
  );

/** Takes the source off every record, as the first release wrote them. */
export function forgetSources(figma) {
  const owners = [
    figma.designer.root,
    ...figma.collections().map(({ id }) => figma.designer.collection(id)),
  ];
  for (const owner of owners) {
    for (const key of owner.getSharedPluginDataKeys('lockstep')) {
      const record = JSON.parse(
        owner.getSharedPluginData('lockstep', key),
        (name, value) =>
          ['source', 'from', 'tokenKey'].includes(name) ? undefined : value,
      );
      owner.setSharedPluginData('lockstep', key, JSON.stringify(record));
    }
  }
}
