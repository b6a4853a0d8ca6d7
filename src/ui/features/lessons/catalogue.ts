import { messageOf } from '../../kit/text.ts';
import { type Lesson, readLesson } from '../../state/lessons/lesson-file.ts';

/** A lesson that the server offers, or why it cannot be read. */
export interface Entry {
  readonly file: string;
  readonly lesson?: Lesson;
  readonly problem?: string;
}

async function fetchText(file: string): Promise<string> {
  const response = await fetch(`lessons/${file}`);
  if (!response.ok) throw new Error(`The server answered ${response.status} for lessons/${file}.`);
  return response.text();
}

async function entryOf(file: string): Promise<Entry> {
  try {
    return { file, lesson: readLesson(await fetchText(file)) };
  } catch (error) {
    return { file, problem: messageOf(error) };
  }
}

/** One lesson that cannot be read leaves the others on offer. */
export async function fetchCatalogue(): Promise<Entry[]> {
  try {
    const files: unknown = JSON.parse(await fetchText('index.json'));
    if (!Array.isArray(files)) throw new Error('It must be a list of file names.');
    return await Promise.all(files.map(String).map(entryOf));
  } catch (error) {
    return [{ file: 'index.json', problem: messageOf(error) }];
  }
}
