import type { Writer } from '../writer';

export const designtokenMdWriter: Writer = {
  label: 'designtoken-md',
  description: '',
  forCode: true,
  write: () => ({ files: [], findings: [] }),
};
