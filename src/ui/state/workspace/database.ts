// IndexedDB: a small record for each workspace, and the large parts, which records share.
import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import {
  readRecord,
  readSummary,
  type Summary,
  type WorkspaceRecord,
  type WrittenRecord,
} from '../../../formats/workspace/record.ts';
import type { StoredPart } from '../../../workers/browser/workspace-worker.ts';
import { messageOf } from '../../kit/text.ts';

export const DATABASE_VERSION = 1;

interface Schema extends DBSchema {
  workspaces: { key: string; value: WrittenRecord; indexes: { parts: string } };
  parts: { key: string; value: Blob };
}

const stores: ['workspaces', 'parts'] = ['workspaces', 'parts'];
type Transaction = IDBPTransaction<Schema, typeof stores, 'readwrite'>;

export class StorageFull extends Error {}

let connection: Promise<IDBPDatabase<Schema>> | undefined;

function disconnect(): void {
  void connection?.then((database) => database.close(), messageOf);
  connection = undefined;
}

function explained(error: unknown): Error {
  const name = error instanceof DOMException ? error.name : undefined;
  if (name === 'QuotaExceededError') return new StorageFull("The browser's storage is full.");
  if (name === 'VersionError') return new Error("A newer Superstep uses this browser's storage. Update this one.");
  return new Error(`The browser's storage is blocked or failed (${messageOf(error)}).`);
}

/** All of the work happens, or none. */
async function transact<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
  let transaction: Transaction | undefined;
  try {
    connection ??= openDB<Schema>('superstep', DATABASE_VERSION, {
      upgrade(database) {
        database.createObjectStore('workspaces', { keyPath: 'id' }).createIndex('parts', 'parts', { multiEntry: true });
        database.createObjectStore('parts');
      },
      blocking: disconnect,
    });
    transaction = (await connection).transaction(stores, 'readwrite');
    const [result] = await Promise.all([work(transaction), transaction.done]);
    return result;
  } catch (error) {
    disconnect();
    throw explained(transaction?.error ?? error);
  }
}

async function dropUnused(transaction: Transaction, keys: readonly string[]): Promise<void> {
  const users = transaction.objectStore('workspaces').index('parts');
  for (const key of keys) if ((await users.count(key)) === 0) await transaction.objectStore('parts').delete(key);
}

export function putRecord(record: WrittenRecord, parts: readonly StoredPart[]): Promise<void> {
  return transact(async (transaction) => {
    const [records, blobs] = [transaction.objectStore('workspaces'), transaction.objectStore('parts')];
    const [before, ...counts] = await Promise.all([
      records.get(record.id),
      ...parts.map(({ key }) => blobs.count(key)),
    ]);
    const added = parts.filter((_, place) => counts[place] === 0).map(({ key, blob }) => blobs.put(blob, key));
    const written = Promise.all([...added, records.put(record)]);
    const dropped = before?.parts.filter((key) => !record.parts.includes(key)) ?? [];
    // Committing at once lets a write that began as the page is left still finish.
    if (dropped.length === 0) transaction.commit();
    await written;
    if (dropped.length > 0) await dropUnused(transaction, dropped);
  });
}

export async function getRecord(id: string): Promise<WorkspaceRecord | undefined> {
  const written = await transact((transaction) => transaction.objectStore('workspaces').get(id));
  return written && readRecord(written);
}

export async function getParts(keys: readonly string[]): Promise<StoredPart[]> {
  const blobs = await transact((transaction) =>
    Promise.all(keys.map((key) => transaction.objectStore('parts').get(key))),
  );
  return blobs.flatMap((blob, place) => (blob ? { key: keys[place], blob } : []));
}

/** The latest first. */
export async function listRecords(): Promise<Summary[]> {
  const written = await transact((transaction) => transaction.objectStore('workspaces').getAll());
  return written.flatMap((record) => readSummary(record) ?? []).sort((a, b) => b.savedAt - a.savedAt);
}

export function deleteRecord({ id, parts }: Summary): Promise<void> {
  return transact(async (transaction) => {
    await transaction.objectStore('workspaces').delete(id);
    await dropUnused(transaction, parts);
  });
}
