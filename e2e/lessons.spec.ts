import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { exported } from './analyst.ts';
import { commas, sum } from './machine-model.ts';
import { test, type Workbench } from './workbench.ts';

const lessonIn = (file) => JSON.parse(readFileSync(`public/lessons/${file}`, 'utf8'));

function saved(name, lines) {
  const file = test.info().outputPath(name);
  writeFileSync(file, lines.join('\n'));
  return file;
}

/** The command's counters for a run. */
function stats(algorithm, edges, ...options) {
  const file = test.info().outputPath('stats.json');
  const command = ['dist/node/cli.js', 'run', algorithm, edges, '--workers', '1', '--stats', file, ...options];
  execFileSync(process.execPath, command, { stdio: 'ignore' });
  const { graphs, steps } = JSON.parse(readFileSync(file, 'utf8'));
  const [{ edgePartitions, numVertices }] = graphs;
  return {
    total: (counter) => commas(sum(steps.map(({ totals }) => totals[counter]))),
    fullest: Math.max(...edgePartitions.map(({ edges }) => edges)),
    replication: Number((sum(edgePartitions.map(({ replicas }) => replicas)) / numVertices).toPrecision(4)),
  };
}
const novel = ['public/datasets/les-miserables-edges.csv', '--undirected'] as const;

// Each answer is a number to type, the choices to tick, or a comparison with the figures that the verdict must give.
// They come from the courses' worked examples, from arithmetic on the graph, or from the command.
const answers = {
  'property-graph': () => [6, 4, ['0', 'rxin', 'franklin', 'jgonzal']],
  'subgraph-and-mask': () => [0, 4, 0, 4],
  'aggregate-messages': () => [8, 65, ['1', '2', '5', '6'], 50],
  'largest-value': () => [6, 2, ['2', '3'], 3],
  'shortest-paths': () => [9, 2 + 2 + 1, 2 + 2 + 1 + 3 + 1 + 2 + 1],
  pagerank: () => [0.15, Number((0.15 * (1 / 2 + 1 / 3 + 1)).toFixed(3)), ['4']],
  'active-direction-bug': () => [['1', '2', '3', '4'], 6, { Higher: '0.5569 against 0.4294' }],
  pipeline: () => [14 - 2, ['delta'], 8 - 1],
  'edge-cut-vertex-cut': (lesson) => {
    const hub = saved('hub.csv', lesson.pages[0].show.graph.edges);
    const { fullest } = stats('degrees', hub, '--strategy', 'RandomVertexCut');
    const [hdrf, cut] = ['HDRF', 'EdgeCut'].map((name) => stats('degrees', ...novel, '--strategy', name).replication);
    return [11, { Lower: `${fullest} against 11` }, { Lower: `${hdrf} against ${cut}` }];
  },
  optimisations: (lesson) => {
    const { total } = stats(saved('search.ts', lesson.pages[0].show.program.script), ...novel);
    return [
      { Higher: `[\\d,]+ against ${total('shipped')}` },
      { 'The same': `${total('messages')} against ${total('messages')}` },
      { Higher: `${total('messages')} against ${total('combined')}` },
      0,
    ];
  },
  'losing-a-worker': () => [11 - (11 % 4), 0, 13 - (13 % 7)],
  'three-styles': () => [3, 3 + 3, 2 * 6, 0],
};

async function start(app: Workbench, title: string) {
  await app.click('Lessons');
  await app.page.getByRole('dialog', { name: 'Lessons' }).getByRole('button', { name: title }).first().click();
  return app.region('Lesson');
}

async function predict(app: Workbench, answer) {
  const form = app.region('Lesson').getByRole('form');
  if (typeof answer === 'number') await form.getByLabel('Your prediction').fill(String(answer));
  else for (const choice of Array.isArray(answer) ? answer : Object.keys(answer)) await form.getByLabel(choice).check();
  await app.click('Show me');
}

function verdictOf(answer) {
  if (typeof answer === 'number' || Array.isArray(answer)) return [answer].flat().join(', ');
  return Object.entries(answer).map(([order, figures]) => `${order.toLowerCase()}, ${figures}`);
}

for (const file of lessonIn('index.json')) {
  const lesson = lessonIn(file);
  test(`the lesson "${lesson.title}" plays to its end`, async ({ app }) => {
    const expected = answers[file.replace('.json', '')](lesson);
    const count = expected.length;
    const panel = await start(app, `${lesson.title} ${lesson.summary}`);
    if (file === 'pagerank.json') {
      await expect(panel.getByRole('form')).toBeVisible();
      const picture = String(await exported(app, 'Picture', 'svg'));
      expect(picture).toContain('>#2<');
      expect(picture).not.toContain('(was');
    }
    for (const [number, { question }] of lesson.pages.entries()) {
      if (question) {
        const answer = expected.shift();
        await predict(app, answer);
        await expect(panel.locator('.verdict')).toHaveText(new RegExp(`^Right. The run says: ${verdictOf(answer)}$`));
      }
      if (number < lesson.pages.length - 1) await app.click('Next');
    }
    await expect(panel).toContainText(`The end: ${count} of ${count} predictions right`);
    // Counted on paper: 2 + 3 + 2 + 1 offers, 2 + 6 + 6 + 4 + 1 messages, and 23 gathered values with 6 signals.
    if (file === 'three-styles.json') await app.expectColumn('The runs compared', 1, ['8', '19', '29']);
  });
}

test('nothing past the question can be seen before the prediction', async ({ app, page }) => {
  const panel = await start(app, 'Shortest paths');
  await expect(panel.getByRole('form')).toBeVisible();
  await expect(panel.getByRole('button', { name: 'Next' })).toBeDisabled();
  await app.click('Run to end');
  await expect(app.status).toHaveText('Superstep 0 · apply');
  await app.expectValues(['0', ...Array(7).fill('∞')]);
  await expect(app.results).toContainText('Held back');
  await expect(app.region('Playback')).not.toContainText('up to');
  await app.inspector.getByRole('button', { name: 'B', exact: true }).click();
  await expect(app.region('History')).toContainText('1 value');
  await expect(app.inspector).not.toContainText('9');

  await panel.getByLabel('Your prediction').fill('5');
  await page.keyboard.press('Enter');
  await expect(panel).toContainText('You said 5. The run says: 9');
  await expect(app.status).toHaveText('Superstep 1 · apply');
  await page.keyboard.press('Tab');
  await expect(panel.getByRole('button', { name: 'Next' })).toBeFocused();

  await page.getByLabel('Source', { exact: true }).fill('E');
  await expect(app.results).toContainText('4 of 8 vertices reached');
  await app.click("Back to the lesson's run");
  await app.expectValues(['0', '9', '2', ...Array(5).fill('∞')]);
  await expect(app.results).toContainText('Held back');
});

test("leaving gives back the user's graph, script and settings, which are never overwritten in storage", async ({
  app,
  page,
}) => {
  await app.choose('Dataset', 'karate');
  await app.run('export default (graph) => graph.degrees; // mine');
  await page.getByLabel('Partitions', { exact: true }).and(page.getByRole('spinbutton')).fill('3');
  await expect(app.results).toContainText('of 34 vertices');
  const panel = await start(app, 'aggregateMessages');
  await expect(panel.getByRole('form')).toBeVisible();
  await expect(app.editor).toContainText('row.age');
  expect(await page.evaluate(() => localStorage.getItem('superstep-drafts'))).not.toContain('row.age');

  await app.click('Leave the lesson');
  await expect(app.region('Graph')).toContainText('34 vertices, 78 edges');
  await expect(app.editor).toHaveText('export default (graph) => graph.degrees; // mine');
  await expect(page.getByRole('spinbutton', { name: 'Partitions' })).toHaveValue('3');
  await expect(app.results).toContainText('of 34 vertices');
});

test("a teacher's file is checked, and its code runs only once it has been shown and started", async ({
  app,
  page,
}) => {
  const [, example] = readFileSync('docs/lessons.md', 'utf8').match(/```json\n([\s\S]*?)```/);
  const dialog = page.getByRole('dialog', { name: 'Lessons' });
  const open = (text) =>
    page
      .getByLabel('Open a lesson file')
      .setInputFiles({ name: 'mine.json', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await app.click('Lessons');
  for (const [text, error] of [
    ['{', 'It is not JSON'],
    ['[]', 'It is not a lesson'],
    [example.replace('"version": 1', '"version": 2'), 'reads lessons of version 1'],
    [example.replace('"ask"', '"asks"'), 'Page 1, question.ask'],
    [example.replace('"ask"', '"against": "before", "ask"'), 'No earlier page has "keepAs": "before"'],
  ]) {
    await open(text);
    await expect(dialog.getByRole('alert')).toContainText(error);
  }

  await open(example.replace('"title": "', '"title": "<b>Mine</b> '));
  await expect(dialog).toContainText('<b>Mine</b>');
  await expect(dialog.locator('pre')).toContainText('aggregateMessages');
  expect(await app.rows('Vertex values')).toHaveLength(4);
  await app.click('Start this lesson');
  await predict(app, 2 + 5);
  await expect(app.region('Lesson')).toContainText('Right. The run says: 7');

  await app.click('More lessons');
  await open(example.replace('"at": "end"', '"at": { "stage": "pregel" }'));
  await app.click('Start this lesson');
  await predict(app, 7);
  await expect(app.region('Lesson').getByRole('alert')).toContainText('no stage "pregel". It has: mapVertices');
});
