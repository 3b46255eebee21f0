import * as z from 'zod/mini';
import { CONFIG_FILE, configSchema } from './config';

export function configJsonSchema(): object {
  const schema = z.toJSONSchema(configSchema, {
    io: 'input',
    target: 'draft-7',
  });
  return { ...schema, title: CONFIG_FILE, additionalProperties: false };
}
