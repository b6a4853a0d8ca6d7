import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SuperstepError } from '../../engine/errors.ts';
import { readLink, readPart, readWorkspaceFile, writeLink, writePart, writeWorkspaceFile } from './codec.ts';
import { version1 } from './fixtures/version-1.ts';
import { explored, version2 } from './fixtures/version-2.ts';
import { listingsOf, releaseCode } from './held-code.ts';
import { WORKSPACE_LIMITS } from './limits.ts';
import { readRecord } from './record.ts';

const fixture = (name: string) => readFileSync(new URL(`fixtures/version-1.${name}`, import.meta.url));
const firstLine = 'superstep-workspace 1\n';
const none = new Int32Array();
const edgeless = { src: none, dst: none, directed: false, vertexFields: [], edgeFields: [] };

test('the version 1 file opens whole', async () => {
  const opened = await readWorkspaceFile(new Blob([fixture('superstep')]));
  expect({ ...opened, settings: releaseCode(opened.settings) }).toEqual(version1);
});

test('the version 1 link opens whole, but for the drafts', async () => {
  const opened = await readLink(String(fixture('link.txt')).trim());
  const drafts = { own: version1.settings.drafts.own, copies: {} };
  expect({ ...opened, settings: releaseCode(opened.settings) }).toEqual({
    ...version1,
    settings: { ...version1.settings, drafts },
  });
});

test('what version 1 stored in a browser opens whole', async () => {
  const { record, parts } = JSON.parse(String(fixture('browser.json')));
  const [{ data }, { steps }] = await Promise.all(
    readRecord(record).parts.map((key) => readPart(new Blob([Buffer.from(parts[key], 'base64')]))),
  );
  expect({ data, steps, settings: readRecord(record).settings }).toEqual(version1);
});

test('the file, the link and the record of version 2 open whole', async () => {
  const stored = (name: string) => readFileSync(new URL(`fixtures/version-2.${name}`, import.meta.url));
  expect(await readWorkspaceFile(new Blob([stored('superstep')]))).toEqual(version2);
  expect(await readLink(String(stored('link.txt')).trim())).toEqual(version2);
  expect(readRecord(JSON.parse(String(stored('record.json')))).settings).toEqual(version2.settings);
  expect(await readWorkspaceFile(new Blob([stored('explored.superstep')]))).toEqual(explored);
});

test('all code is held, also when it is passed on unapproved', async () => {
  const once = await readWorkspaceFile(await writeWorkspaceFile(version1));
  const twice = await readLink(String(await writeLink(once)));
  const { held, ...active } = twice.settings;
  const sources = held.flatMap(listingsOf).map(({ source }) => source);
  expect(sources).toHaveLength(5);
  for (const source of sources) expect(JSON.stringify(active)).not.toContain(JSON.stringify(source));
  expect(releaseCode(twice.settings)).toEqual(version1.settings);
});

test('ids, cells and names come back exactly', async () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('__proto__', '\ud800', '007'));
  const cell = fc.oneof(fc.double(), fc.bigInt(), text, fc.boolean(), fc.constant(null));
  const ids = fc.oneof(
    fc.uniqueArray(text).map((all) => all.sort()),
    fc.uniqueArray(fc.maxSafeInteger()).map((all) => Float64Array.from(all).sort()),
    fc.uniqueArray(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)).map((all) => BigInt64Array.from(all).sort()),
  );
  const property = fc.asyncProperty(ids, text, fc.infiniteStream(cell), async (ids, name, cells) => {
    const data = { ...edgeless, ids, vertexFields: [{ name, values: [...cells.take(ids.length)] }] };
    const program = { kind: 'algorithm', name: 'bfs', params: Object.fromEntries([[name, name]]) } as const;
    const file = await writeWorkspaceFile({ data, steps: [], settings: { ...version1.settings, program } });
    const opened = await readWorkspaceFile(file);
    expect(opened.data).toEqual(data);
    expect(Object.entries(opened.settings.program.params)).toEqual([[name, name]]);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a changed byte gives a workspace or a clear error', async () => {
  const body = gunzipSync(fixture('superstep').subarray(firstLine.length));
  const property = fc.asyncProperty(fc.nat(body.length - 1), fc.nat(255), async (at, byte) => {
    const file = new Blob([firstLine, gzipSync(Uint8Array.from(body).with(at, byte))]);
    await readWorkspaceFile(file).catch((error) => expect(error).toBeInstanceOf(SuperstepError));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a link that is cut anywhere is refused', async () => {
  const link = String(fixture('link.txt')).trim();
  for (let length = '#workspace='.length; length < link.length; length += 7)
    await expect(readLink(link.slice(0, length))).rejects.toThrow('damaged or incomplete');
});

test('an edge to no vertex is refused', async () => {
  const part = Buffer.from(await (writePart({ data: version1.data }) as Blob).arrayBuffer());
  part[part.indexOf(new Uint8Array(Int32Array.of(1, 2, 3, 3, 4).buffer))] = 5;
  await expect(readPart(new Blob([part]))).rejects.toThrow('columns do not fit');
});

test('a newer version is refused by name', async () => {
  await expect(readWorkspaceFile(new Blob(['superstep-workspace 3\n']))).rejects.toThrow('newer Superstep');
  await expect(readLink('#workspace=3.~')).rejects.toThrow('newer Superstep');
  expect(() => readRecord({ version: 3 })).toThrow('newer Superstep');
});

test('the limits hold', async () => {
  const ends = new Int32Array(WORKSPACE_LIMITS.storedBytes / 4);
  const data = { ...edgeless, ids: Float64Array.of(1), src: ends, dst: ends };
  expect(writePart({ data })).toBeUndefined();
  expect(await writeLink({ ...version1, data })).toBeUndefined();
  const swollen = gzipSync(Buffer.alloc(WORKSPACE_LIMITS.linkBytes + 1)).toString('base64url');
  await expect(readLink(`#workspace=1.${swollen}`)).rejects.toThrow('more than 4 MB');
});
