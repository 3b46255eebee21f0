import type { Writer } from '../writer';

export const tailwindWriter: Writer = {
  label: 'tailwind',
  description: '',
  forCode: true,
  write: () => ({ files: [], findings: [] }),
};
