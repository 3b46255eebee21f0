import { isDeepStrictEqual } from 'node:util';
import type {
  FontName,
  TextNode,
} from '@figma/plugin-typings/plugin-api-standalone';
import { z } from 'zod';
import { type Fields } from '../file/layer-records';
import { checkArgument, invalidArgument } from '../rules/arguments';
import {
  assignField,
  bindField,
  checkAliases,
  checkBinding,
  storeField,
} from '../rules/field-changes';
import { fieldBindings, fieldValue, fontOf } from '../rules/field-values';
import { TEXT_BINDINGS } from '../rules/fields';
import { fontLabel, fontsOf, isInstalled } from '../rules/fonts';
import { nodeValue, sharedOrMixed } from '../rules/node-fields';
import {
  changeRange,
  checkRange,
  RANGE_FIELDS,
  runsIn,
  runsOf,
  type Run,
} from '../rules/text-runs';
import type { Members } from './members';
import type { NodeAccess } from './node-access';
import { aliasOfArgument } from './object-arguments';
import { refuseSync } from './dynamic-page';
import { pick } from '../file/pick-keys';

const segmentFieldsSchema = z.array(
  z.enum([...RANGE_FIELDS, 'fontWeight', 'boundVariables']),
);

export const TEXT_MEMBERS = {
  hasMissingFont: {
    get: (self) =>
      self.read('get_hasMissingFont', () =>
        fontsOf(self.file, self.node).some(
          (font) => !isInstalled(self.file, font),
        ),
      ),
  },
  fontWeight: {
    get: (self) =>
      self.read(
        'get_fontWeight',
        () => nodeValue(self, 'fontWeight') as TextNode['fontWeight'],
      ),
  },
  getRangeAllFontNames: (self, start: number, end: number) =>
    self.read('getRangeAllFontNames', () => fontsIn(self, start, end)),
  getRangeFills: (self, start: number, end: number) =>
    self.read('getRangeFills', () =>
      sharedOrMixed(
        range(self, start, end).map(({ fields }) =>
          fieldValue(self, fields, 'fills'),
        ),
      ),
    ),
  setRangeFills: (self, start: number, end: number, input: unknown) =>
    self.change('setRangeFills', () => {
      const fills = storeField('fills', input);
      checkAliases(self.file, 'fills', fills);
      return changeLoaded(self, start, end, (fields) =>
        assignField(self.file, fields, 'fills', fills),
      );
    }),
  setRangeBoundVariable: (
    self,
    start: number,
    end: number,
    field: string,
    variable: unknown,
  ) =>
    self.change('setRangeBoundVariable', () => {
      const alias = aliasOfArgument(self.file, variable);
      checkBinding(self.file, field, alias);
      if (!TEXT_BINDINGS.includes(field) || field.startsWith('paragraph')) {
        throw invalidArgument('field', `'${field}' cannot be bound on a range`);
      }
      return changeLoaded(self, start, end, (fields) =>
        bindField(self, fields, field, alias),
      );
    }),
  getStyledTextSegments: (self, fields: unknown, from?: number, to?: number) =>
    self.read('getStyledTextSegments', () => {
      const names = checkArgument('fields', segmentFieldsSchema, fields);
      const runs =
        from === undefined
          ? runsIn(runsOf(self, self.node.fields), 0, Infinity)
          : range(self, from, to ?? NaN);
      return styledSegments(self, runs, names);
    }),
  setRangeFillStyleId: (self) => refuse(self, 'setRangeFillStyleId'),
  setRangeTextStyleId: (self) => refuse(self, 'setRangeTextStyleId'),
} satisfies Members<NodeAccess, TextNode>;

function range(self: NodeAccess, start: number, end: number): Run[] {
  const runs = runsOf(self, self.node.fields);
  checkRange(runs, start, end);
  return runsIn(runs, start, end);
}

function fontsIn(self: NodeAccess, start: number, end: number): FontName[] {
  const fonts = range(self, start, end).map((run) => fontOf(self, run.fields));
  return [...new Map(fonts.map((font) => [fontLabel(font), font])).values()];
}

function changeLoaded(
  self: NodeAccess,
  start: number,
  end: number,
  change: (fields: Fields) => Fields,
): Fields {
  self.session.fonts.require(fontsIn(self, start, end));
  return changeRange(self, self.node.fields, [start, end], change);
}

/** Neighbours that agree in the fields asked for come back as one segment. */
function styledSegments(
  self: NodeAccess,
  runs: Run[],
  names: string[],
): object[] {
  const joined: Run[] = [];
  for (const run of runs) {
    const valueOf = (name: string): unknown =>
      name === 'boundVariables'
        ? pick(fieldBindings(self, run.fields), TEXT_BINDINGS)
        : fieldValue(self, run.fields, name);
    const fields = Object.fromEntries(
      names.map((name) => [name, valueOf(name)]),
    );
    const last = joined.at(-1);
    if (last && isDeepStrictEqual(last.fields, fields)) {
      last.characters += run.characters;
      last.end = run.end;
    } else {
      joined.push({ ...run, fields });
    }
  }
  return joined.map(({ fields, ...position }) => ({ ...position, ...fields }));
}

function refuse({ session }: NodeAccess, method: string): never {
  return refuseSync(session, method, `node.${method}Async`);
}
