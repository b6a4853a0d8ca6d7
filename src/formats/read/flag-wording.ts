import type { SettingName, Wording } from './message.ts';
import type { ReadSettings } from './read-options.ts';

function flagOf(name: SettingName): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** Advice is copied into a shell, which would change a value such as `\N`. */
function quoted(value: string): string {
  return /^[\p{L}\p{N}_.:/-]+$/u.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`;
}

function flagsOf(settings: ReadSettings): string {
  const flags = Object.entries(settings).map(([name, value]) => {
    const flag = flagOf(name as SettingName);
    if (value !== false) return value === true ? flag : `${flag} ${quoted(String(value))}`;
    return name === 'directed' ? '--undirected' : flag.replace('--', '--no-');
  });
  return flags.join(' ');
}

/** The command's words. They are also the default, since the library's options are named after the flags. */
export const flagWording: Wording = {
  setting: flagOf,
  format: (format) => flagsOf({ format }),
  use: (settings) => `use ${flagsOf(settings)}`,
  advice: {
    canSkipLine: ' (--skip-bad-lines leaves such lines out.)',
    sayWhetherHeader: 'Say which with --header or --no-header.',
    sayWhetherMatrix: 'Pass --format matrix, or --source 1 --target 2.',
    chooseEncoding: 'use --encoding',
    detectFormat: 'Leave out --format',
    chooseThatFormat: 'say so with --format',
    chooseEnds: 'Name them with --source and --target, by name or by number from 1',
    endsAndWeight: '--source, --target and --weight',
    chooseItAsWeight: 'name it with --weight',
    asWeight: 'with --weight',
    asWeightByNumber: 'by its number with --weight',
    withEntry: ' with --entry',
    withAllEntries: " with --entry '*'",
    withSheet: ' with --sheet',
  },
};
