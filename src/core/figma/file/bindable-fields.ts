export const CORNER_FIELDS = [
  'topLeftRadius',
  'topRightRadius',
  'bottomLeftRadius',
  'bottomRightRadius',
] as const;

export const PADDING_FIELDS = [
  'paddingLeft',
  'paddingRight',
  'paddingTop',
  'paddingBottom',
] as const;

export const SIDE_WEIGHT_FIELDS = [
  'strokeTopWeight',
  'strokeRightWeight',
  'strokeBottomWeight',
  'strokeLeftWeight',
] as const;

export const TEXT_FIELDS = [
  'fontFamily',
  'fontStyle',
  'fontSize',
  'fontWeight',
  'lineHeight',
  'letterSpacing',
  'paragraphSpacing',
  'paragraphIndent',
] as const;

export const BINDABLE_FIELDS = [
  'width',
  'height',
  'minWidth',
  'maxWidth',
  'minHeight',
  'maxHeight',
  'itemSpacing',
  'counterAxisSpacing',
  'gridRowGap',
  'gridColumnGap',
  ...PADDING_FIELDS,
  'cornerRadius',
  ...CORNER_FIELDS,
  'strokeWeight',
  ...SIDE_WEIGHT_FIELDS,
  'opacity',
  'visible',
  'characters',
  ...TEXT_FIELDS,
] as const;

export function typeOfField(field: string): string {
  if (field === 'fills' || field === 'strokes') return 'COLOR';
  if (field === 'visible') return 'BOOLEAN';
  const isText = ['characters', 'fontFamily', 'fontStyle'].includes(field);
  return isText ? 'STRING' : 'FLOAT';
}
