import { formatNamed } from '../../formats/read/formats.ts';
import type { SettingName, Wording } from '../../formats/read/message.ts';
import type { ReadSettings } from '../../formats/read/read-options.ts';

const format = (name: string): string => `the format “${formatNamed(name)?.title ?? name}”`;
const setting = (name: SettingName): string => `the ${name === 'twoMode' ? 'two-mode' : name} setting`;

const checkboxes: Partial<Record<SettingName, string>> = {
  directed: 'Directed',
  twoMode: 'Two kinds of vertex',
  header: 'Header row',
  joinSimilarIds: 'Join similar ids',
};

function instruction(name: SettingName, value: ReadSettings[SettingName]): string {
  if (name === 'format') return `use ${format(String(value))}`;
  if (name === 'skipBadLines') return 'skip bad lines';
  if (name === 'missing') return `enter ${value} under Missing value`;
  if (typeof value === 'boolean') return `${value ? 'tick' : 'untick'} ${checkboxes[name] ?? setting(name)}`;
  return `choose ${/^\d+$/.test(String(value)) ? 'column ' : ''}${value} as the ${name}`;
}

/** The app's words for a reader's choices: the controls of the import preview. Where it shows buttons, it says nothing. */
export const formWording: Wording = {
  setting,
  format,
  use: (settings) =>
    Object.entries(settings)
      .map(([name, value]) => instruction(name as SettingName, value))
      .join(' and '),
  advice: {
    canSkipLine: '',
    sayWhetherHeader: '',
    sayWhetherMatrix: '',
    chooseEncoding: 'choose another encoding',
    detectFormat: 'Let the format be detected',
    chooseThatFormat: 'choose that format',
    chooseEnds: 'Choose the source and the target',
    endsAndWeight: 'the source, the target and the weight',
    chooseItAsWeight: 'choose it as the weight',
    asWeight: 'as the weight',
    asWeightByNumber: 'as the weight',
    withEntry: '',
    withAllEntries: '',
    withSheet: '',
  },
};
