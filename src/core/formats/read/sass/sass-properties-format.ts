import type { Format } from '../../assemble/format';
import { readCss } from '../css/css-format';
import { propertySheets } from './property-sheets';

/** Custom properties in Sass sheets. */
export const sassPropertiesFormat: Format = {
  id: 'css',
  read(input) {
    const texts = [...propertySheets(input)].flatMap(([path, { css }]) =>
      css === undefined ? [] : { path, text: css },
    );
    const reading = readCss(texts, input);
    return reading && { ...reading, label: 'Custom properties in Sass' };
  },
};
