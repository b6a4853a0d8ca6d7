import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import {
  componentsOfLesMiserables,
  expectNumbers,
  expectTitles,
  lesMiserables,
  model,
  numbersIn,
  openTab,
  range,
  twoD,
} from './machine-model.ts';
import { pathGraph, test } from './workbench.ts';

const box = (view, kind, partition) =>
  view.getByRole('figure', { name: `${kind} partition ${partition}`, exact: true });
const caption = (view, kind, partition) => box(view, kind, partition).locator('figcaption');
const flows = (view) => view.getByLabel('Flows between partitions');
const down = (owner, partition) => `from vertex partition ${owner} to edge partition ${partition}`;
const up = (owner, partition) => `from edge partition ${partition} to vertex partition ${owner}`;

/** The title of each band, from a count for each vertex partition and edge partition. */
const bands = (size, noun, way, countOf) =>
  range(size).flatMap((owner) =>
    range(size).flatMap((partition) => {
      const count = countOf(owner, partition);
      return count > 0 ? [`${count} ${noun}${count === 1 ? '' : 's'} ${way(owner, partition)}`] : [];
    }),
  );

test('arrows on the tabs change the view and not the step, and the graph keeps its pan', async ({ app, page }) => {
  // The overlay's labels follow the vertices, so its pixels tell where they are.
  const labels = () =>
    page.locator('.graph-canvas > canvas').evaluateAll((layers) => layers.map((layer) => layer.toDataURL()).join());
  const settled = async () => {
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    return labels();
  };
  const fitted = await settled();
  const graph = page.getByRole('img', { name: 'The graph' });
  await graph.dragTo(graph, { sourcePosition: { x: 20, y: 20 }, targetPosition: { x: 90, y: 60 }, steps: 4 });
  const panned = await settled();
  expect(panned === fitted).toBe(false);
  await page.getByRole('tab', { name: 'Graph' }).focus();
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'Tables', selected: true })).toBeFocused();
  await expect(graph).toBeHidden();
  await page.keyboard.press('ArrowLeft');
  await expect(app.status).toContainText(/Superstep 0 .* apply/);
  expect((await settled()) === panned).toBe(true);

  await openTab(app, 'Partitions');
  await page.keyboard.press('ArrowRight');
  await expect(app.status).toContainText('ship');
});

test('the largest value moves from box to box, one value at a time', async ({ app }) => {
  const pairs = [
    [1, 2],
    [2, 1],
    [2, 4],
    [3, 2],
    [3, 4],
    [4, 3],
  ];
  const largest = {
    isActive: (src) => src,
    send: ({ src, dst }, { values, fresh }) => (fresh.includes(src) ? [{ to: dst, value: values[src] }] : []),
    merge: Math.max,
  };
  const { edges, replicas, replicasOf, steps } = model(pairs, 4, twoD(2), largest, (id) => [3, 6, 2, 1][id - 1]);
  const [first, second] = steps;
  const view = await openTab(app, 'Partitions');
  const expectHeld = async (values) => {
    for (const p of range(4)) {
      const held = replicas
        .filter(({ partition }) => partition === p)
        .map(({ id }) => `Replica of #${id}, holding ${values[id]}`);
      await expectTitles(box(view, 'Edge', p), /^Replica/, held);
    }
  };

  await app.click('ship');
  await expectTitles(
    flows(view),
    /./,
    first.shipped.map(({ id, owner, partition }) => `#${id}: ${first.values[id]} ${down(owner, partition)}`),
  );
  await expectHeld(first.values);
  await app.click('send');
  for (const p of range(4)) {
    const own = (items) => items.filter(({ partition }) => partition === p);
    const id = p || 4;
    expect((await app.rows(`Routing table ${p}`)).flat().flatMap(numbersIn)).toEqual([
      id,
      first.values[id],
      ...replicasOf(id),
    ]);
    await expectTitles(
      box(view, 'Edge', p),
      /→/,
      own(edges).map(({ src, dst }) => `#${src} → #${dst}`),
    );
    await expect(box(view, 'Edge', p).locator('.token')).toHaveText(
      own(first.messages).map(({ value }) => String(value)),
    );
  }
  await app.click('merge');
  await expectTitles(
    flows(view),
    /./,
    first.combined.map(({ id, owner, partition, value }) => `#${id}: ${value} ${up(owner, partition)}`),
  );
  for (const [id, value] of first.inbox) await app.expectColumn(`Routing table ${id % 4}`, 2, [String(value)]);

  // The owners have new values now, but the replicas do not until they are shipped.
  await app.click('Step forward');
  await app.expectColumn('Routing table 0', 1, [`${first.values[4]}→${second.values[4]}`]);
  await expectHeld(first.values);
  await app.click('Step forward');
  await expectHeld(second.values);
});

test('every figure in the boxes of Les Misérables follows from where its edges lie', async ({ app }) => {
  const { names, pairs } = lesMiserables();
  const { ids, edges, replicas, replicasOf, steps } = model(pairs, 4, twoD(2));
  const step = steps[1];
  await componentsOfLesMiserables(app);
  const view = await openTab(app, 'Partitions');
  await app.click('Next superstep');
  const owned = (vertices, p) => vertices.filter((id) => id % 4 === p);
  const count = (items, key, p) => items.filter((item) => item[key] === p).length;
  const between = (items) => (owner, partition) =>
    items.filter((each) => each.owner === owner && each.partition === partition).length;
  const expectCaptions = async (above, below) => {
    for (const p of range(4)) {
      await expectNumbers(caption(view, 'Vertex', p), [p, owned(ids, p).length, ...above(p)]);
      await expectNumbers(caption(view, 'Edge', p), [
        p,
        count(edges, 'partition', p),
        count(replicas, 'partition', p),
        ...below(p),
      ]);
    }
  };

  await expectCaptions(
    (p) => [owned(step.active, p).length, owned(step.changed, p).length],
    () => [],
  );
  const most = Math.max(...ids.map((id) => replicasOf(id).length));
  await expect(view).toContainText(`${(replicas.length / 77).toFixed(2)} replicas a vertex, at most ${most}`);
  await app.expectColumn(
    'Routing table 2',
    2,
    owned(ids, 2).map((id) => `${replicasOf(id).join(' ')} `),
  );
  await app.click('ship');
  await expectCaptions(
    (p) => [count(step.shipped, 'owner', p)],
    (p) => [count(step.shipped, 'partition', p)],
  );
  await expectTitles(flows(view), /./, bands(4, 'value', down, between(step.shipped)));
  await app.click('merge');
  await expectCaptions(
    (p) => [count(step.combined, 'owner', p)],
    (p) => [...new Set([count(step.messages, 'partition', p), count(step.combined, 'partition', p)])],
  );
  await expectTitles(flows(view), /./, bands(4, 'message', up, between(step.combined)));
  await app.click('send');
  await expectCaptions(
    () => [],
    (p) => [count(step.messages, 'partition', p)],
  );

  await view.getByRole('button', { name: 'Valjean' }).click();
  const lit = replicasOf(names.indexOf('Valjean'));
  await expectTitles(
    flows(view),
    /./,
    lit.map((p) => `Valjean has a replica in edge partition ${p}`),
  );
  for (const p of range(4)) await expect(box(view, 'Edge', p)).toHaveAttribute('aria-current', String(lit.includes(p)));
});

test('a large graph is summarised, with the flows of the trace that the command writes', async ({
  app,
  page,
}, info) => {
  const [file, stats] = [info.outputPath('path.txt'), info.outputPath('stats.json')];
  writeFileSync(file, pathGraph(1500));
  execFileSync('node', ['dist/node/cli.js', 'run', 'pagerank', file, '--partitions', '9', '--stats', stats], {
    stdio: 'ignore',
  });
  const { graphs, steps } = JSON.parse(readFileSync(stats, 'utf8'));
  const { shipped, combined } = steps[0].counters;

  await page.getByRole('spinbutton', { name: 'Partitions' }).fill('9');
  await app.choose('Algorithm', 'pagerank');
  await page.getByLabel('Open graph').setInputFiles(file);
  await expect(app.results).toContainText('1,500 vertices');
  await app.click('Debug');
  await app.click('Back to start');
  const view = await openTab(app, 'Partitions');
  await app.click('ship');
  await expectTitles(
    flows(view),
    /./,
    bands(9, 'value', down, (owner, partition) => shipped[owner * 9 + partition]),
  );
  await app.click('merge');
  await expectTitles(
    flows(view),
    /./,
    bands(9, 'message', up, (owner, partition) => combined[partition * 9 + owner]),
  );
  await expect(caption(view, 'Edge', 5)).toContainText(`${graphs[0].edgePartitions[5].edges} edge`);
  await expect(view.getByRole('table')).toHaveCount(0);
});

test('the matrix shows the grid of 2D and the stripes of 1D', async ({ app, page }) => {
  const { edges } = model(lesMiserables().pairs, 9, twoD(3));
  await page.getByRole('spinbutton', { name: 'Partitions' }).fill('9');
  await componentsOfLesMiserables(app);
  const view = await openTab(app, 'Matrix');
  const sizes = range(9).map((p) => `P${p} ${edges.filter(({ partition }) => partition === p).length} edges`);
  await expect(view.getByRole('group', { name: 'Bring out one partition' }).getByRole('button')).toHaveText(sizes);
  // How many different left and top edges the blocks have.
  const shape = () =>
    view
      .locator('.block')
      .evaluateAll((blocks) => ['x', 'y'].map((axis) => new Set(blocks.map((block) => block.getAttribute(axis))).size));
  await expect.poll(shape).toEqual([3, 3]);
  await app.choose('Strategy', 'EdgePartition1D');
  await expect.poll(shape).toEqual([1, 9]);
  await app.click('By id');
  await expect.poll(shape).toEqual([0, 0]);
});
