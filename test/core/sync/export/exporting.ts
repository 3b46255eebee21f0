import {
  exportTokens,
  type ExportOptions,
} from '../../../../src/core/sync/export/export-tokens';
import { takeSnapshot } from '../../../../src/core/features/protocol/take-snapshot';
import { textFile } from '../../../../src/core/formats/input/input-file';
import type {
  ModeValues,
  Token,
} from '../../../../src/core/model/tokens/token-set';
import {
  WRITERS,
  type FormatId,
} from '../../../../src/core/formats/write/writers';
import type { FigmaSession } from '../../../figma-session';

/** Exports as the panel does. */
export async function exportFrom(
  figma: FigmaSession,
  format: FormatId = 'dtcg',
  options: ExportOptions & { ids?: boolean } = {},
) {
  const { tokens, findings, remBase } = exportTokens(
    await takeSnapshot(figma.client),
    options,
  );
  const writer = WRITERS[format];
  const output = writer.write(tokens, {
    ids: options.ids ?? writer.ids,
    remBase,
  });
  const texts = Object.fromEntries(
    output.files.map(({ path, text }) => [path, text]),
  );
  return {
    tokens,
    texts,
    findings: [...findings, ...output.findings],
    files: filesFrom(texts),
    json: (path: string) => JSON.parse(texts[path]),
  };
}

export function filesFrom(texts: Record<string, string>) {
  return Object.entries(texts).map(([path, text]) => textFile(path, text));
}

/** A list of one shadow is that shadow, and `inset` is false unless given. */
function plainShadow(value) {
  if (value.kind === 'list') {
    const items = value.items.map(plainShadow);
    return items.length === 1 ? items[0] : { ...value, items };
  }
  if (value.parts?.inset?.value !== false) return value;
  return { ...value, parts: { ...value.parts, inset: undefined } };
}

function plainValues(values: ModeValues) {
  return Object.fromEntries(
    Array.from(values, ([mode, entry]) => [
      mode,
      entry.kind === 'definition'
        ? plainShadow(entry.value)
        : { [entry.collection]: plainValues(entry.values) },
    ]),
  );
}

/** What a token means, without where it was written. */
export function meaningOf(token: Token) {
  const { path, collection, type, deprecated, extensions, fallbackReason } =
    token;
  const description = token.description?.trim() || undefined;
  const values = plainValues(token.values);
  return {
    path,
    collection,
    type,
    description,
    deprecated,
    extensions,
    fallbackReason,
    values,
  };
}

/** A file's local variables with no ids in them, to compare with another file's. */
export function contentOf(figma: FigmaSession) {
  const { variables, collections } = figma.file;
  function withoutIds(value) {
    if (value?.type === 'VARIABLE_ALIAS') {
      const target = variables.get(value.id);
      const home = collections.get(target?.variableCollectionId)?.name;
      return `{${home?.replace(/ \(library copy\).*/, '')}:${target?.name}}`;
    }
    if (typeof value !== 'object')
      return typeof value === 'number' ? Math.fround(value) + 0 : value;
    return Object.fromEntries(
      Object.entries(value).map(([key, part]) => [key, withoutIds(part)]),
    );
  }
  return figma
    .collections()
    .filter(
      ({ name, isExtension }) =>
        !isExtension && !name.includes('(library copy)'),
    )
    .map(
      ({ name, modes, defaultModeId, variableIds, hiddenFromPublishing }) => {
        const ordered = modes.toSorted(
          (a, b) =>
            +(b.modeId === defaultModeId) - +(a.modeId === defaultModeId),
        );
        const members = variableIds
          .map((id) => variables.get(id))
          .filter((at) => at && !at.deleted);
        return {
          name,
          hiddenFromPublishing,
          modes: ordered.map((mode) => mode.name),
          variables: Object.fromEntries(
            members.map((variable) => [
              variable.name,
              {
                type: variable.resolvedType,
                values: ordered.map(({ modeId }) =>
                  withoutIds(variable.valuesByMode[modeId]),
                ),
                description: variable.description.trim(),
                scopes: variable.scopes.toSorted(),
                codeSyntax: variable.codeSyntax,
                hidden: variable.hiddenFromPublishing,
              },
            ]),
          ),
        };
      },
    )
    .sort((a, b) => {
      const key = (at) =>
        JSON.stringify([at.name, at.modes, Object.keys(at.variables).sort()]);
      return key(a) < key(b) ? -1 : 1;
    });
}

/** The steps of a plan that change a variable, a collection or a mode. */
export function visibleSteps({ steps }) {
  return steps.filter(({ op }) => op !== 'set-data');
}
