import { expect } from '@playwright/test';
import {
  commas,
  componentsOfLesMiserables,
  crossing,
  expectNumbers,
  lesMiserables,
  model,
  numbersIn,
  openTab,
  range,
  sum,
  twoD,
} from './machine-model.ts';
import { pathGraph, test } from './workbench.ts';

const { edges, replicas, steps, total } = model(lesMiserables().pairs, 4, twoD(2));
const chart = (view, name) => view.getByRole('figure', { name, exact: true });

test('the charts and the traffic matrix follow from where the edges lie', async ({ app }) => {
  await componentsOfLesMiserables(app);
  const view = await openTab(app, 'Profile');
  await app.click('Next superstep');
  const expectChart = (name, whole, part) => {
    const [wholes, parts] = [whole, part].map((of) => steps.map((step) => of(step).length));
    return expectNumbers(chart(view, name), [wholes[1], parts[1], sum(wholes), sum(parts), Math.max(...wholes)]);
  };
  await expectChart(
    'Active vertices',
    (step) => step.active,
    (step) => step.changed,
  );
  await expectChart(
    'Values shipped',
    (step) => step.shipped,
    (step) => crossing(step.shipped),
  );
  await expectChart(
    'Messages',
    (step) => step.messages,
    (step) => step.combined,
  );
  await expectNumbers(chart(view, 'Edges scanned').locator('figcaption'), [edges.length, steps[1].evaluated.length]);

  // An address is 4 bytes, and a label is a name, at 2 bytes a character.
  const bytes = (labels) => sum(labels.map((label) => 4 + 2 * lesMiserables().names[label].length));
  const values = bytes(steps[1].shipped.map(({ id }) => steps[1].values[id]));
  const messages = bytes(steps[1].combined.map(({ value }) => value));
  await expectNumbers(chart(view, 'Bytes moved').locator('figcaption'), [values + messages, values]);

  const expectTraffic = (shipped, combined) => {
    const between = (items, owner, partition) =>
      items.filter((each) => each.owner === owner && each.partition === partition).length;
    const rows = range(4).map((from) => [
      `P${from}`,
      ...range(4).map((to) => commas(between(shipped, from, to) + between(combined, to, from))),
    ]);
    return expect.poll(() => app.rows('Traffic between partitions')).toEqual(rows);
  };
  await expectTraffic(steps[1].shipped, steps[1].combined);
  await app.click('Whole run');
  await app.click('Values');
  const shipped = steps.flatMap((step) => step.shipped);
  await expectTraffic(shipped, []);
  await expect(app.region('Traffic')).toContainText(`${crossing(shipped).length} of ${shipped.length} cross`);
  const workers = await app.rows('Time by worker and phase');
  expect(workers).toHaveLength(numbersIn((await app.results.textContent()).match(/\d+ workers/)[0])[0]);

  await chart(view, 'Messages')
    .locator('.plot')
    .click({ position: { x: 2, y: 10 } });
  await expect(app.status).toContainText('Superstep 0 ');
});

test('with the optimisations off it is the naive join, laid over the run with all on', async ({ app }) => {
  await componentsOfLesMiserables(app);
  await app.click('Run to end');
  const answer = new Array(77).fill(lesMiserables().names[0]);
  await app.expectValues(answer);
  const view = await openTab(app, 'Profile');
  for (const place of range(4)) await view.getByRole('switch').nth(place).uncheck();
  await expect(view).toContainText('naive join');
  const against = (off, on) => `${(off / on).toFixed(2)}× the ${commas(on)} with all on`;
  await expect(chart(view, 'Values shipped')).toContainText(against(steps.length * replicas.length, total('shipped')));
  await expect(chart(view, 'Messages')).toContainText(against(total('messages'), total('combined')));
  await expect(chart(view, 'Edges scanned')).toContainText(`Run: ${commas(steps.length * edges.length)}`);
  await expect(view.locator('polyline.baseline')).toHaveCount(4);
  await app.expectValues(answer);
  await app.click('Switch all on');
  await expect(view.locator('polyline.baseline')).toHaveCount(0);
});

test('a run with more steps than bars is charted whole', async ({ app }) => {
  await app.choose('Algorithm', 'bfs');
  await app.openText('path.txt', pathGraph(1200));
  const view = await openTab(app, 'Profile');
  await expect(chart(view, 'Messages')).toContainText('Whole run: 1,199 · 1,199 after combining');
});

test("the profile says how a script's functions ran, and which line kept them from being compiled", async ({ app }) => {
  await app.openText('path.txt', pathGraph(5));
  await app.run(`export default (graph) => graph
    .mapVertices((id) => id / 2)
    .outerJoinVertices(graph.degrees, (id, half) => String(half));`);
  const view = await openTab(app, 'Profile');
  await expect(view).toContainText('mapVertices: compiled to WebAssembly.');
  await expect(view).toContainText(
    'outerJoinVertices: run as JavaScript, because it calls String (script.ts, line 3).',
  );
});
