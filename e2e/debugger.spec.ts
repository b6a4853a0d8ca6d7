import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { pathGraph, pregel, test } from './workbench.ts';

test('a planted bug is caught by an invariant, traced to its cause and fixed', async ({ app, page }) => {
  await app.openText('roads.csv', 'source,target,weight\nA,B,4\nB,C,3\nC,D,2\nA,D,20\n');
  await expect(app.region('Graph')).toContainText('4 vertices, 4 edges');
  await app.write('');
  // The editor closes each bracket, and typing the closing one steps over it.
  await page.keyboard.type(`import { definePregel } from 'superstep';
export default definePregel((params) => ({ init: (id) => (id === params.source ? 0 : Infinity),
initialMsg: Infinity, mergeMsg: 'min', vprog: (id, distance, msg) => Math.min(distance, msg),
sendMsg: (t) => { if (t.srcAttr + t.attr < t.dstAttr) t.sendToDst(t.attr); },`);
  await page.keyboard.press('ControlOrMeta+Enter');
  await app.expectColumn('Top vertices', 1, ['4', '3', '2', '0']);

  await app.addBreakpoint('message-invariant', 'msg >= fromValue');
  await expect(page.getByRole('alert')).toContainText('fails in superstep 1 for a message from B to C');
  await expect(app.status).toHaveText('Superstep 1 of 1+ · send');
  await expect(app.editor.locator('.running-line')).toContainText('t.sendToDst(t.attr)');
  await app.click('Walk back from B');
  await expect.poll(() => app.rows('Causes')).toEqual([['superstep 1', 'B', '∞ → 4', 'A sent 4']]);
  await app.click('B → C');
  await expect(app.inspector).toContainText('srcAttr4attr3dstAttr∞');
  await expect(app.region('Sent').getByRole('row')).toHaveText([/^to C3/]);

  await app.editor.getByText('attr', { exact: true }).last().dblclick();
  await page.keyboard.type('srcAttr + t.attr');
  await app.click('Run');
  await app.expectColumn('Top vertices', 1, ['9', '7', '4', '0']);
  await app.click('Run to end');
  await app.results.getByRole('button', { name: 'D', exact: true }).click();
  await app.click('Why this value?');
  await app.expectColumn('Causes', 3, ['C sent 9', 'B sent 7', 'A sent 4']);
  await app.expectColumn('Causes', 2, ['20 → 9', '∞ → 7', '∞ → 4']);

  const download = page.waitForEvent('download');
  await app.click('Save this step as a test');
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('program.vprog("D", 20, 9)).toEqual(9)');
});

test('breakpoints hold playback, an edge says why it was skipped, and two runs are compared', async ({ app, page }) => {
  await app.choose('Dataset', 'detour');
  await expect(app.results).toContainText('8 of 8');
  await app.addBreakpoint('vertex', 'value >');
  await expect(page.getByRole('alert')).toContainText('is not a JavaScript expression');
  await app.addBreakpoint('superstep', '2');
  await app.addBreakpoint('change', 'G');
  await expect(app.region('Breakpoints')).toContainText('3 stops, from superstep 3');
  await app.choose('Speed', '16');
  await app.click('Play');
  await expect(app.region('Breakpoints')).toContainText('At superstep 2Stopped here');
  await expect(app.status).toHaveText('Superstep 2 of 7 · apply');
  await page.keyboard.press('F8');
  await app.click('Continue');
  await expect(app.region('Breakpoints')).toContainText('Stopped here: G with 15');
  await expect(app.region('History').getByRole('cell')).toHaveText(['∞', '19', '15', '12']);
  await expect(app.region('Received').getByRole('row')).toHaveText([/^from E15/, /^from H15/]);
  await app.click('Continue backward');
  await app.click('Watch');
  await app.click('H → G');
  await expect(app.inspector).toContainText("sendMsg was skipped: activeDirection 'out' needs a message at its source");
  await app.click('All vertices');
  await app.expectColumn('Vertex values', 0, [...'GABCDEFH']);

  await app.tool('Two runs');
  await app.click('Keep as baseline');
  await app.choose('Algorithm', 'bfs');
  await expect(app.results).toContainText('Hops');
  await app.click('Compare with baseline');
  await expect(app.region('Two runs')).toContainText('The runs part at superstep 1, on 2 vertices.');
  expect(await app.rows('Differences')).toEqual([
    ['B', '9', '1'],
    ['C', '2', '1'],
  ]);
});

test('an exception stops at its place, and logs and structured values are readable', async ({ app, page }) => {
  await app.run(
    pregel(`init: (id) => ({ n: id, seen: new Map([['half', id / 2]]) }),
      sendMsg: (t) => t.srcId === 1 && t.sendToDst(5),
      vprog: (id, value, msg) => {
        if (msg > 0) console.log('<b>got</b>', msg);
        return msg > 0 ? value.missing.field : value; }`),
  );
  await expect(page.getByRole('alert')).toContainText('line 8: vprog failed in superstep 1 on vertex 2');
  await expect(app.editor.locator('.failed-line')).toContainText('value.missing.field');
  await expect(app.inspector).toContainText('Vertex 2');
  const problems = app.region('Problems');
  await problems.getByText('{n: 2').click();
  await problems.getByText('{"half" → 1}', { exact: true }).click();
  await expect(problems).toContainText(/half 1msg5/);
  await app.tool('Console');
  expect(await app.rows('Logged lines')).toEqual([['superstep 1', 'vprog 2', '<b>got</b> 5']]);
  await app.click('All vertices');
  await app.expectValues(['1', '2', '3', '4']);
  await app.unfoldAppearance();
  await app.choose('Field that colours the graph', 'seen');
  await app.expectValues([0.5, 1, 1.5, 2].map((half) => `{"half" → ${half}}`));
});

test('each classic mistake is shown', async ({ app }) => {
  const always = 'maxIterations: 9, sendMsg: (t) => t.sendToDst(t.srcId)';
  for (const [changes, titles] of [
    [`${always}, mergeMsg: (a, b) => a, vprog: (id, v) => -v`, ['not commutative', 'oscillate', 'Iteration limit']],
    [
      `maxIterations: 1, sendMsg: (t) => { t.sendToDst(t.srcId); t.sendToSrc(9); }, mergeMsg: (a, b) => (a + b) / 2`,
      ['not associative'],
    ],
    ['vprog: () => 0 / 0', ['NaN in superstep 0']],
    ['init: () => [], vprog: (id, list) => { list.push(id); return list; }', ['Value changed in place']],
  ] as const) {
    await app.run(pregel(changes));
    for (const title of titles) await expect(app.region('Problems')).toContainText(title);
  }
  // A warning is counted, but does not take the place of a tool that is in use.
  await app.tool('Two runs');
  await app.run(pregel(`${always}, vprog: () => 0 / 0`));
  await expect(app.page.getByRole('button', { name: /^Problems [2-9]/ })).toHaveAttribute('aria-expanded', 'false');
});

test('a breakpoint brings in a vertex that is not drawn, and the walk back brings in its causes', async ({
  app,
  page,
}) => {
  await app.choose('Algorithm', 'bfs');
  await app.openText(
    'fan.txt',
    `${pathGraph(1200).replace(/^\d+/gm, '0')}1199 2000\n2000 2001\n2001 2002\n2002 2003\n`,
  );
  await expect(app.results).toContainText('the farthest at 5');
  await app.addBreakpoint('vertex', 'value === 5');
  await page.getByRole('button', { name: '1 stop, from superstep 5' }).click();
  await expect(app.region('History').getByRole('cell')).toHaveText(['∞', '5']);
  await app.click('Why this value?');
  await app.expectColumn('Causes', 1, ['2003', '2002', '2001', '2000', '1199']);
  await expect(app.region('Why')).toContainText('0 started with 0');
});

test('a run that fails leaves a half-typed breakpoint alone', async ({ app, page }) => {
  await app.write(pregel("vprog() { throw new Error('on purpose'); }"));
  await app.tool('Breakpoints');
  await page.getByLabel('Condition').fill('value >');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(app.results).toContainText('The run failed');
  await expect(app.inspector).toContainText('Vertex');
  await expect(page.getByLabel('Condition')).toHaveValue('value >');
});
