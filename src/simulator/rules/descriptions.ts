import type { Behaviour } from '../behaviour';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export function storeDescription(text: string): string {
  const [beforeNul = ''] = text.split('\0');
  return beforeNul
    .replace(/\r\n?/g, '\n')
    .replace(/\p{Surrogate}/gu, '\uFFFD')
    .trim();
}

export function readDescription(behaviour: Behaviour, stored: string): string {
  if (!behaviour.escapeDescriptions) return stored;
  return stored.replace(/[&<>"']/g, (match) => ENTITIES[match] ?? match);
}
