import type { Writer } from '../writer';

export const agentRulesWriter: Writer = {
  label: 'agent-rules',
  description: '',
  forCode: true,
  write: () => ({ files: [], findings: [] }),
};
