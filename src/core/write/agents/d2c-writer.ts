import type { Writer } from '../writer';

export const d2cWriter: Writer = {
  label: 'd2c',
  description: '',
  forCode: true,
  write: () => ({ files: [], findings: [] }),
};
