import type { Writer } from '../writer';

export const tsWriter: Writer = {
  label: 'ts',
  description: '',
  forCode: true,
  write: () => ({ files: [], findings: [] }),
};
