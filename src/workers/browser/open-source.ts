import { SuperstepError } from '../../engine/errors.ts';
import { blobFile, severalFiles } from '../../formats/read/input-files.ts';
import type { InputFile, ReadOptions } from '../../formats/read/read-options.ts';
import { formWording } from './form-wording.ts';
import type { FileRequest, FileSource } from './load.ts';
import { checkFileSize } from './size-limit.ts';

export async function openSource(source: FileSource): Promise<InputFile> {
  if ('parts' in source) return severalFiles(source.name, await Promise.all(source.parts.map(openSource)));
  if ('blob' in source) {
    checkFileSize(source.name, source.blob.size);
    return blobFile(source.blob, source.name);
  }
  const response = await fetch(source.url);
  if (!response.ok) throw new SuperstepError(`The server answered ${response.status} for ${source.name}.`);
  checkFileSize(source.name, Number(response.headers.get('content-length')));
  return blobFile(await response.blob(), source.name);
}

export async function readOptionsOf({ options, vertices }: FileRequest): Promise<ReadOptions> {
  return { ...options, wording: formWording, vertices: vertices && (await openSource(vertices)) };
}
