import type { Writer } from '../writer';

export const designMdWriter: Writer = {
  label: 'design-md',
  description: '',
  forCode: true,
  write: () => ({ files: [], findings: [] }),
};
