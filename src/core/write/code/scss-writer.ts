import type { Writer } from '../writer';

export const scssWriter: Writer = {
  label: 'scss',
  description: '',
  forCode: true,
  write: () => ({ files: [], findings: [] }),
};
