import * as z from 'zod/mini';
import { excerpt } from '../read/errors.ts';
import { damagedWorkspace } from './errors.ts';

export function parse<Value>(schema: z.ZodMiniType<Value>, written: unknown): Value {
  const result = z.safeParse(schema, written);
  if (result.success) return result.data;
  throw damagedWorkspace(`${excerpt(result.error.issues[0].path.join('.')) || 'its content'} is not valid`);
}
