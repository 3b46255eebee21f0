import type { Writer } from '../writer';

export const cssWriter: Writer = {
  label: 'css',
  description: '',
  forCode: true,
  write: () => ({ files: [], findings: [] }),
};
