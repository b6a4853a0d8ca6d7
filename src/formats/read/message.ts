// What a reader has to tell the user, as data. The command offers flags and the app offers controls, so a reader never
// names either. It leaves a `Choice` in its sentence, and whoever shows the message supplies the `Wording`.
import type { ReadSettings } from './read-options.ts';

export type SettingName = keyof ReadSettings;

/** Advice that the command and the app phrase so differently that each has its own words for all of it. */
export type AdviceName =
  | 'canSkipLine'
  | 'sayWhetherHeader'
  | 'sayWhetherMatrix'
  | 'chooseEncoding'
  | 'detectFormat'
  | 'chooseThatFormat'
  | 'chooseEnds'
  | 'endsAndWeight'
  | 'chooseItAsWeight'
  | 'asWeight'
  | 'asWeightByNumber'
  | 'withEntry'
  | 'withAllEntries'
  | 'withSheet';

export type Choice =
  | { readonly setting: SettingName }
  | { readonly format: string }
  | { readonly use: ReadSettings }
  | { readonly advice: AdviceName };

export type Message = string | readonly (string | Choice)[];

export interface Wording {
  /** The name of a setting, as a noun. */
  setting(name: SettingName): string;
  /** The format setting with this value, as a noun. */
  format(name: string): string;
  /** An instruction to read the file with these settings. */
  use(settings: ReadSettings): string;
  readonly advice: Readonly<Record<AdviceName, string>>;
}

/** A template tag. It keeps the choices in the text as data, and takes in other messages whole. */
export function message(texts: TemplateStringsArray, ...values: readonly (Message | Choice | number)[]): Message {
  return texts.flatMap((text, at) => {
    const value = values[at] ?? '';
    return [text, typeof value === 'number' ? String(value) : value].flat();
  });
}

export function inWords(text: Message, wording: Wording): string {
  if (typeof text === 'string') return text;
  const wordsFor = (part: string | Choice): string => {
    if (typeof part === 'string') return part;
    if ('setting' in part) return wording.setting(part.setting);
    if ('format' in part) return wording.format(part.format);
    return 'use' in part ? wording.use(part.use) : wording.advice[part.advice];
  };
  return text.map(wordsFor).join('');
}

/** Whether the message tells the user that skipping bad lines would get past the problem. */
export function offersSkipping(text: Message): boolean {
  const offers = (part: string | Choice): boolean =>
    typeof part !== 'string' &&
    (('use' in part && part.use.skipBadLines === true) || ('advice' in part && part.advice === 'canSkipLine'));
  return typeof text !== 'string' && text.some(offers);
}
