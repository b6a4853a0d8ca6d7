// Finds a browser of the Chromium family for the tests, so that they need no download.
import { existsSync } from 'node:fs';
import { posix, win32 } from 'node:path';

export interface Machine {
  readonly platform: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  exists(path: string): boolean;
}

const thisMachine: Machine = { platform: process.platform, env: process.env, exists: existsSync };

/** Where each system's installers put these browsers, in order of preference. */
function usualPlaces({ platform, env }: Machine): string[] {
  if (platform === 'win32') {
    const roots = [env.LOCALAPPDATA, env.ProgramFiles, env['ProgramFiles(x86)']].filter((root) => root !== undefined);
    const programs = [
      'Chromium/Application/chrome.exe',
      'Google/Chrome/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ];
    return programs.flatMap((program) => roots.map((root) => win32.join(root, program)));
  }
  const folders = (env.PATH ?? '').split(posix.delimiter).filter(Boolean);
  const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
  const onPath = commands.flatMap((name) => folders.map((folder) => posix.join(folder, name)));
  if (platform !== 'darwin') return onPath;
  const bundles = ['Chromium', 'Google Chrome', 'Microsoft Edge'].flatMap((name) =>
    ['/', env.HOME ?? '/'].map((root) => posix.join(root, 'Applications', `${name}.app`, 'Contents/MacOS', name)),
  );
  return [...bundles, ...onPath];
}

export function findChromium(machine: Machine = thisMachine): string {
  const chosen = machine.env.CHROMIUM;
  if (chosen) {
    if (machine.exists(chosen)) return chosen;
    throw new Error(`CHROMIUM is set to ${chosen}, which does not exist.`);
  }
  const found = usualPlaces(machine).find((path) => machine.exists(path));
  if (found) return found;
  throw new Error('Found no Chromium, Chrome or Edge. Install one, or set CHROMIUM to its executable.');
}
