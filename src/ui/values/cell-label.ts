import type { Cell, CellField } from '../../core/sync/compare/cell';

const FIELD_WORDS: Record<CellField, string> = {
  existence: 'Exists',
  type: 'Type',
  name: 'Name',
  value: 'Value',
  description: 'Description',
  scopes: 'Scopes',
  codeSyntax: 'Code',
  hidden: 'Hidden',
  fallback: 'Fallback',
};

/** What a cell is about: a mode's name, or a field's. */
export function cellLabel({ field, label }: Cell): string {
  if (!label) return FIELD_WORDS[field];
  return field === 'value' ? label : `${FIELD_WORDS[field]} (${label})`;
}
