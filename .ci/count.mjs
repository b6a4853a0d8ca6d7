// Adds up the test runners' JSON reports. A step that failed outside any test counts as one failure.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder, failedSteps] = process.argv.slice(2);
let [passed, failed, skipped] = [0, 0, 0];
for (const name of existsSync(folder) ? readdirSync(folder) : []) {
  const { stats, ...vitest } = JSON.parse(readFileSync(join(folder, name), 'utf8'));
  passed += stats ? stats.expected : vitest.numPassedTests;
  failed += stats ? stats.unexpected + stats.flaky : vitest.numFailedTests;
  skipped += stats ? stats.skipped : vitest.numPendingTests;
}
failed = Math.max(failed, Number(failedSteps));
console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
