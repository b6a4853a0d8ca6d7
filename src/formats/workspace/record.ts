// What a browser stores for each workspace, beside the parts that hold its graph and steps.
import * as z from 'zod/mini';
import { checkVersion } from './errors.ts';
import { parse } from './parse.ts';
import { settingsSchema } from './settings.ts';

export const RECORD_VERSION = 2;

/** Every version keeps these, so that an older release can list a newer record and leave its parts alone. */
const summarySchema = z.object({
  version: z.int(),
  id: z.string(),
  title: z.string(),
  detail: z.string(),
  savedAt: z.number(),
  /** Keys in the store of parts. */
  parts: z.array(z.string()),
});

const recordSchema = z.extend(summarySchema, {
  /** Which start of `superstep FILE` served the page. */
  served: z.optional(z.string()),
  /** A bundled graph that was only looked at. The next graph takes its place. */
  disposable: z.boolean(),
  settings: settingsSchema,
});

export type Summary = z.output<typeof summarySchema>;
export type WorkspaceRecord = z.output<typeof recordSchema>;
export type WrittenRecord = z.input<typeof recordSchema>;

export function writeRecord(record: Omit<WorkspaceRecord, 'version'>): WrittenRecord {
  return z.encode(recordSchema, { ...record, version: RECORD_VERSION });
}

export function readSummary(written: unknown): Summary | undefined {
  return z.safeParse(summarySchema, written).data;
}

export function readRecord(written: unknown): WorkspaceRecord {
  checkVersion(parse(z.object({ version: z.int() }), written).version, RECORD_VERSION);
  return parse(recordSchema, written);
}
