// Each file of ../shared/inputs is opened in the app, and held to the result that the README there gives for it.
import { statSync } from 'node:fs';
import { expect, type Locator } from '@playwright/test';
import { grid, gridRows, showTab } from './analyst.ts';
import { test, type Workbench } from './workbench.ts';

const folder = '../shared/inputs';

interface Right {
  /** Vertices and edges. */
  readonly size?: readonly [number, number];
  readonly directed?: boolean;
  /** Without it, the file gets no warning. */
  readonly warning?: string;
  /** Follows the warning's advice in the import preview. */
  correct?(preview: Locator): Promise<void>;
  readonly note?: string;
  /** The least weight from one vertex to each, in the order of the ids. */
  readonly distances?: readonly [from: string, ...to: string[]];
  /** Text in the table of vertices or of edges. */
  readonly shows?: readonly ['Vertices' | 'Edges', string];
  readonly error?: string;
}

const tick = (label: string) => (preview: Locator) => preview.getByLabel(label).check();

const rights: Readonly<Record<string, Right>> = {
  'r-matrix-V-columns.csv': { size: [4, 8] },
  'links-A-B-with-coefficients.csv': { size: [4, 4], note: 'from column "A" to column "B"' },
  'affiliation-matrix.txt': { size: [10, 10] },
  'square-matrix.adj': { size: [3, 3], note: 'Each entry of the matrix' },
  'r-write-table.txt': { size: [3, 3], distances: ['10', '0', '1', '2'] },
  'string-hash-header.tsv': { size: [3, 3], note: 'To use column "combined_score"' },
  'pandas-default-header.csv': { size: [3, 3] },
  'count-line.txt': { size: [5, 4], warning: 'Skipped the counts' },
  'spanish-header.csv': { size: [4, 3] },
  'nx-sourceid.json': { size: [3, 2], distances: ['a', '0', '1', '2'] },
  'osmnx-length.graphml': { size: [3, 3], distances: ['1', '0', '40.5', '50.5'] },
  'dest-before-origin.csv': { size: [3, 2], distances: ['Oslo', '1', '0', '2'] },
  'gexf10-type-dir.gexf': { size: [3, 2], directed: true },
  'nx-type.gexf': { size: [3, 2], directed: true },
  'arcs-and-edges.net': { size: [3, 3], distances: ['2', '1', '0', '1'] },
  'decimal-ids.parquet': { size: [4, 2] },
  'binary-ids.parquet': { size: [4, 2] },
  'pandas-float-ids.csv': { warning: '"1" and "1.0"', correct: tick('Join similar ids'), size: [3, 3] },
  'nbsp-name.csv': {
    warning: 'U+00A0',
    correct: tick('Join similar ids'),
    size: [3, 2],
    distances: ['Harbour', '3', '0', '2'],
  },
  'reports-to-NA.csv': {
    warning: '"NA" is read as a vertex',
    correct: (preview) => preview.getByLabel('Missing value').fill('NA'),
    size: [4, 2],
  },
  'hashtags-no-header.txt': { size: [4, 4] },
  'ratings.data': { warning: 'Two kinds of vertex', correct: tick('Two kinds of vertex'), size: [5, 4] },
  'error-cell.xlsx': { error: 'cell C2 holds the error #DIV/0!' },
  'ent.gml': { size: [2, 1], shows: ['Vertices', 'François'] },
  'nx-grid.cyjs': { size: [4, 4] },
  'empty-first': { size: [2, 1], distances: ['1', '0', '5'] },
  delta: { size: [4, 3] },
  partitioned: { size: [4, 3], shows: ['Edges', 'year'] },
  'json-null': { size: [3, 2] },
  'metis.graph': { size: [4, 4], directed: false, distances: ['1', '0', '1', '1', '2'] },
  'two-count-lines.txt': { size: [3, 3], note: 'Weights come from column 3' },
  'ratings-double-colon.dat': { size: [4, 3], note: 'Weights come from column 3' },
  'ragged-tags.tsv': { size: [3, 3] },
  'groups.lgl': { size: [4, 3], directed: false, warning: 'An edge without a weight' },
  'nx-multi.adjlist': { size: [3, 3] },
  'nodexl.xlsx': { size: [3, 3] },
  'roads.tntp': { size: [3, 3] },
  'e.tar.gz': { size: [3, 2] },
  'e.txt.bz2': { size: [2, 1] },
  'lz4-nullstr.parquet': { size: [3, 2] },
  'unsigned.mtx': { size: [2, 2] },
  'padded.txt.gz': { size: [3, 2] },
  'meta.zip': { size: [2, 1] },
};

async function check(app: Workbench, name: string, right: Right): Promise<void> {
  const { page } = app;
  const [path, graph] = [`${folder}/${name}`, app.region('Graph')];
  await page.getByLabel(statSync(path).isDirectory() ? 'Open a folder' : 'Open graph').setInputFiles(path);
  if (right.error) return expect(page.getByRole('alert')).toContainText(right.error);
  await expect(page.getByLabel('Dataset').locator('option:checked')).toHaveText(name);
  const warnings = graph.getByRole('list', { name: 'Warnings about the file' });
  if (right.warning) await expect(warnings).toContainText(right.warning);
  if (right.correct) {
    await app.click('Review the import');
    const preview = page.getByRole('dialog');
    await expect(preview).toContainText(right.warning ?? '');
    await right.correct(preview);
    await app.click('Open');
  }
  if (right.correct || !right.warning) await expect(warnings).toHaveCount(0);
  const [vertices, edges] = right.size ?? [];
  await expect(graph.getByRole('heading', { level: 3 })).toHaveText(
    new RegExp(`^${vertices} vertices, ${edges} edges?$`),
  );
  if (right.directed !== undefined) await expect(graph.getByLabel('Directed')).toBeChecked({ checked: right.directed });
  if (right.note) await expect(graph).toContainText(right.note);
  if (right.distances) {
    const [from, ...to] = right.distances;
    await app.click('Debug');
    await app.choose('Algorithm', 'sssp');
    await page.getByLabel('Source', { exact: true }).fill(from);
    await page.keyboard.press('Enter');
    await showTab(app, 'Tables');
    await expect.poll(async () => (await gridRows(app)).slice(1).map((row) => row.split('|')[1])).toEqual(to);
    await showTab(app, 'Graph');
  }
  if (right.shows) {
    await showTab(app, 'Tables');
    await app.click(right.shows[0]);
    await expect(grid(app)).toContainText(right.shows[1]);
    await app.click('Vertices');
    await showTab(app, 'Graph');
  }
}

test('every file of the shared inputs gives its right result', async ({ app }) => {
  test.setTimeout(300_000);
  for (const [name, right] of Object.entries(rights)) await test.step(name, () => check(app, name, right));
});
