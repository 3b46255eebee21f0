import type { Writer } from '../writer';

export const layoutMdWriter: Writer = {
  label: 'layout-md',
  description: '',
  forCode: true,
  write: () => ({ files: [], findings: [] }),
};
