import { expect } from '@playwright/test';
import { test } from './workbench.ts';

const largestValue = [
  { values: ['3', '6', '2', '1'], sent: 'sends 6 messages', inboxes: ['6', '3', '1', '6'] },
  { values: ['6', '6', '2', '6'], sent: 'sends 2 messages', inboxes: ['', '6', '6', ''] },
  { values: ['6', '6', '6', '6'], sent: 'sends 2 messages', inboxes: ['', '6', '', '6'] },
  { values: ['6', '6', '6', '6'], sent: 'sends nothing', inboxes: ['', '', '', ''] },
];

test('Space plays the first screen to its end', async ({ app, page }) => {
  await expect(app.status).toHaveText('Superstep 0 of 3 · apply');
  for (const key of ['+', '+', '+', '-', 'Space']) await page.keyboard.press(key);
  await expect(page.getByLabel('Speed')).toHaveValue('4');
  await expect(page.getByRole('button', { name: 'Pause' })).toBeVisible();
  await expect(app.status).toHaveText('Superstep 3 of 3 · merge');
  await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeVisible();
  await app.expectValues(['6', '6', '6', '6']);
});

test('the largest-value example steps forward and back with the listed values', async ({ app }) => {
  const places = largestValue.flatMap((row, superstep) =>
    ['apply', 'ship', 'send', 'merge'].map((phase) => ({ ...row, superstep, phase })),
  );
  for (const [button, order] of [
    ['Step forward', places],
    ['Step back', places.toReversed()],
  ] as const) {
    for (const { superstep, phase, values, sent, inboxes } of order) {
      await expect(app.status).toHaveText(`Superstep ${superstep} of 3 · ${phase}`);
      await app.expectValues(values);
      if (phase === 'send') await expect(app.region('Playback')).toContainText(sent);
      if (phase === 'merge') await app.expectColumn('Vertex values', 3, inboxes);
      await app.click(button);
    }
  }
});

test('keys, buttons and the timeline move through the run', async ({ app, page }) => {
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('Shift+ArrowRight');
  await expect(app.status).toHaveText('Superstep 2 of 3 · ship');
  await app.expectColumn('Vertex values', 2, ['halted', 'active', 'active', 'halted']);
  await page.keyboard.press('Shift+ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await expect(app.status).toHaveText('Superstep 1 of 3 · apply');
  await app.click('Run to end');
  await expect(app.status).toHaveText('Superstep 3 of 3 · merge');
  await page.getByText('messages per superstep').click({ position: { x: 1, y: 1 } });
  await expect(app.status).not.toContainText('Superstep 3');
  await page.getByRole('slider', { name: 'Timeline' }).fill('0');
  await expect(app.status).toContainText('Superstep 0');
});

test('Space plays after a button was clicked, and types in a text box', async ({ app, page }) => {
  await app.choose('Speed', '0.25');
  await app.click('Step forward');
  await page.keyboard.press('Space');
  await app.click('Pause');
  await app.click('Paste edges');
  await expect(page.getByLabel('Edge list')).toBeFocused();
  await page.keyboard.type('a b');
  await expect(page.getByLabel('Edge list')).toHaveValue('a b');
});

test('a vertex shows its value before and after, its inbox and its outbox', async ({ app }) => {
  await app.inspector.getByRole('button', { name: '4', exact: true }).click();
  await expect(app.region('Inbox')).toContainText('merges to 6');
  await expect(app.region('Inbox').getByRole('row')).toHaveCount(2);
  await app.click('Next superstep');
  await expect(app.inspector).toContainText(/Before\{value: 1,.*Given6 After\{value: 6, previous: 1\}/);
  await expect(app.region('Outbox').getByRole('row')).toHaveText([/^to 36/]);
});
