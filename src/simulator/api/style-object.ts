import type {
  BaseStyle,
  FontName,
  TextStyle,
} from '@figma/plugin-typings/plugin-api-standalone';
import { FONT_FIELDS } from '../file/canvas';
import type { StyleRecord, StyleType } from '../file/layer-records';
import { invalidArgument } from '../rules/arguments';
import {
  assignField,
  bindField,
  checkAliases,
  checkBinding,
  storeField,
} from '../rules/field-changes';
import { bindingSummary, fieldValue } from '../rules/field-values';
import {
  isAmong,
  STYLE_FIELDS,
  TEXT_BINDINGS,
  TYPOGRAPHY,
} from '../rules/fields';
import { fontsOf } from '../rules/fonts';
import { writable } from '../rules/lookups';
import { nudged } from '../rules/nudges';
import {
  withMembers,
  type Members,
  type MemberTable,
  type ObjectClass,
} from './members';
import { aliasOfArgument } from './object-arguments';
import { PluginDataObject } from './plugin-data-object';
import type { Session } from './session';
import { refuseSync } from './dynamic-page';

interface Self {
  session: Session;
  id: string;
}

class StyleObject extends PluginDataObject {
  readonly #self: Self;

  constructor(session: Session, id: string) {
    const self = { session, id };
    super(session, {
      toRead: () => recordOf(self),
      toWrite: () => writable(recordOf(self)),
    });
    this.#self = self;
  }

  static selfOf(object: StyleObject): Self {
    return object.#self;
  }
}

const STYLE_MEMBERS = {
  id: { get: ({ id }) => id },
  type: { get: (self) => read(self, 'type').type as 'TEXT' },
  key: { get: (self) => read(self, 'key').key },
  remote: { get: (self) => read(self, 'remote').remote },
  boundVariables: {
    get: (self) => {
      const { file } = self.session;
      const { fields } = read(self, 'boundVariables');
      const asLists = file.behaviour.textStyleBindings === 'list';
      return bindingSummary({ file }, [fields], asLists);
    },
  },
  consumers: {
    get: ({ session }) =>
      refuseSync(session, 'get_consumers', 'style.getStyleConsumersAsync'),
  },
  remove: (self) =>
    write(self, 'remove', (style) =>
      self.session.file.history.set(style, 'deleted', true),
    ),
} satisfies Members<Self, TextStyle>;

const classes = new Map<StyleType, ObjectClass<StyleObject>>();

export function styleObject<T extends BaseStyle = BaseStyle>(
  session: Session,
  { id, type }: StyleRecord,
): T {
  const kind =
    classes.get(type) ??
    withMembers(
      class extends StyleObject {},
      `${type.toLowerCase()}Style`,
      StyleObject.selfOf,
      membersOf(type),
    );
  classes.set(type, kind);
  return session.object(kind, id) as unknown as T;
}

function membersOf(type: StyleType): MemberTable<Self> {
  const members: MemberTable<Self> = { ...STYLE_MEMBERS };
  for (const field of STYLE_FIELDS[type]) {
    members[field] = {
      get: (self) =>
        fieldValue(
          { file: self.session.file },
          read(self, field).fields,
          field,
        ),
      set: (self, input) => assign(self, field, input),
    };
  }
  if (type === 'TEXT') members.setBoundVariable = bind;
  return members;
}

function assign(self: Self, field: string, input: unknown): void {
  const { file, fonts } = self.session;
  write(self, `set_${field}`, (style) => {
    const value = nudged(file.behaviour, field, storeField(field, input));
    checkAliases(file, field, value);
    if (field === 'fontName') fonts.require([value as FontName]);
    else if (isAmong(TYPOGRAPHY, field)) fonts.require(fontsOf(file, style));
    file.canvas.setFields(style, assignField(file, style.fields, field, value));
  });
}

function bind(self: Self, field: string, variable: unknown): void {
  const { file, fonts } = self.session;
  write(self, 'setBoundVariable', (style) => {
    if (!TEXT_BINDINGS.includes(field)) {
      throw invalidArgument('field', `Invalid enum value, received '${field}'`);
    }
    const alias = aliasOfArgument(file, variable);
    checkBinding(file, field, alias);
    // Unlike assigning them, binding sizes and spacings needs no font.
    if (FONT_FIELDS.includes(field)) fonts.require(fontsOf(file, style));
    const fields = bindField({ file }, style.fields, field, alias);
    fonts.guard([style], () => file.canvas.setFields(style, fields));
  });
}

function recordOf({ session, id }: Self): StyleRecord {
  const style = session.file.canvas.styles.get(id);
  if (style) return style;
  throw new Error(`The style with id "${id}" does not exist`);
}

function read(self: Self, property: string): StyleRecord {
  return self.session.read(`get_${property}`, () => recordOf(self));
}

function write(
  self: Self,
  method: string,
  change: (style: StyleRecord) => void,
): void {
  self.session.write(method, () => change(writable(recordOf(self))));
}
