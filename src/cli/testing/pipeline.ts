// Runs the little of a POSIX shell that the manual's commands use, so that their tests also run where there is none.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { command } from './command.ts';

const silenced = '2>/dev/null';

function wordsOf(text: string, folder: string): string[] {
  return Array.from(text.matchAll(/'([^']*)'|"([^"]*)"|(\S+)/g), ([, single, double, bare]) => {
    if (bare !== silenced && /[<>&;$*`]/.test(bare ?? '')) throw new Error(`The tests cannot run ${bare}.`);
    return single ?? double?.replaceAll('$PWD', folder) ?? bare;
  });
}

/** `printed` is what a terminal would show: the errors of every command, and the output of the last. */
export async function runPipeline(text: string, folder: string): Promise<{ printed: string; failed: boolean }> {
  const stages = text.split(' | ').map((stage) => wordsOf(stage, folder));
  // Both streams write to one file, which keeps their order.
  const terminalPath = join(folder, 'terminal.txt');
  const terminal = openSync(terminalPath, 'a');
  let [piped, failed] = ['', false];
  for (const [at, [name, ...args]] of stages.entries()) {
    if (name === 'printf') {
      piped = args[0].replaceAll('\\n', '\n');
    } else if (name === 'head') {
      piped = (piped.match(/.*\n/g) ?? []).slice(0, -Number(args[0])).join('');
    } else if (name === 'superstep') {
      const child = spawn(process.execPath, [command, ...args.filter((word) => word !== silenced)], {
        cwd: folder,
        stdio: ['pipe', at === stages.length - 1 ? terminal : 'pipe', args.includes(silenced) ? 'ignore' : terminal],
      });
      child.stdin?.on('error', () => {}).end(piped);
      piped = '';
      child.stdout?.setEncoding('utf8').on('data', (chunk: string) => {
        piped += chunk;
      });
      const [status] = await once(child, 'close');
      failed ||= status !== 0;
    } else {
      throw new Error(`The tests cannot run ${name}.`);
    }
  }
  closeSync(terminal);
  return { printed: readFileSync(terminalPath, 'utf8') + piped, failed };
}
