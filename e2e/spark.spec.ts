import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { pregel, test, type Workbench } from './workbench.ts';

async function openExport(app: Workbench) {
  await app.click('Export');
  await app.click('Spark job');
  return app.page.getByRole('dialog', { name: 'Spark job' });
}

test('a Spark job has the script, and a command whose words a shell leaves as they are', async ({ app }) => {
  const source = pregel('init: () => params.note').replace('(() =>', '((params) =>');
  const odd = `it's "a" $(echo b) \`c\` *`;
  await app.run(source);
  await app.page.getByLabel('note', { exact: true }).fill(odd);
  const dialog = await openExport(app);
  await dialog.getByLabel('Edges').fill(`hdfs://data/${odd}.csv`);
  await dialog.getByLabel('Vertex table').fill('');
  await dialog.getByRole('checkbox').check();

  const command = await app.region('Command').locator('pre').textContent();
  const words = execFileSync('sh', ['-c', `superstep() { printf '%s\\n' "$@"; }; ${command}`], { encoding: 'utf8' });
  expect(words.trim().split('\n')).toEqual([
    ...['run', 'script.ts', `hdfs://data/${odd}.csv`, '--master', 'local[*]', '--directed'],
    ...['--param', `note=${odd}`, '--strategy', 'EdgePartition2D', '--stats', 'run.json'],
  ]);
  const [download] = await Promise.all([app.page.waitForEvent('download'), app.click('Download script')]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(source);
});

test('what Spark would refuse gets the reason, and no command', async ({ app }) => {
  await app.choose('Algorithm', 'louvain');
  const dialog = await openExport(app);
  await expect(dialog.getByRole('alert')).toContainText('louvain does not run on Spark');
  await expect(app.region('Command')).toHaveCount(0);
});

// Written by `superstep run sssp public/datasets/detour-edges.csv --param source=A --master 'local[2]' --watch D --stats …`.
const sparkRun = readFileSync('e2e/spark-run.json', 'utf8');

test('a run from Spark opens in the timeline and the profile, with its watched vertex', async ({ app }) => {
  const { steps, history } = JSON.parse(sparkRun);
  await app.giveFile('run.json', sparkRun);
  await expect(app.region('Recorded run')).toContainText('run.json, from Spark 4');
  await expect(app.status).toContainText(`Superstep 0 of ${steps.length - 1}`);
  await expect(app.page.getByRole('table', { name: 'Time by worker and phase' })).toBeVisible();
  await expect(app.page.getByRole('switch', { name: 'Record steps' })).toHaveCount(0);
  await app.click('Run to end');
  await expect(app.page.locator('[aria-current=step]')).toContainText(history[0].steps.at(-1).after);
  await app.page.getByRole('table', { name: 'Vertex D' }).getByRole('button', { name: '1', exact: true }).click();
  await expect(app.status).toContainText('Superstep 1 of');
  await app.click('send');
  await expect(app.region('Playback')).toContainText(`sends ${steps[1].totals.messages} messages`);

  await app.click('Close run');
  await expect(app.results).toContainText('All 4 vertices');
});

test('a local run opens the same way, and a damaged file is refused by its place', async ({ app }, { outputDir }) => {
  const stats = `${outputDir}.json`;
  execFileSync(
    'node',
    ['dist/node/cli.js', 'run', 'triangle-count', 'public/datasets/karate-edges.csv', '--stats', stats],
    { stdio: 'pipe' },
  );
  const text = readFileSync(stats, 'utf8');
  await app.giveFile('local.json', text);
  await expect(app.region('Recorded run')).toContainText('from a local run: 34 vertices');
  await expect(app.page.getByRole('list', { name: 'Stages' })).toContainText('Intersect');

  await app.giveFile('damaged.json', text.replace(/"scanned":\[\d+,/, '"scanned":['));
  await expect(app.page.getByRole('alert')).toContainText(
    'damaged.json: steps[0].counters.scanned must be a list of 4.',
  );
  await app.giveFile('later.json', text.replace('"version":1', '"version":2'));
  await expect(app.page.getByRole('alert')).toContainText('it is of version 2');
});
