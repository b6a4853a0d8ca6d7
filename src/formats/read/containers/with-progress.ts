import { checkSize, LIMITS } from '../../limits.ts';
import type { InputFile, ReadOptions } from '../read-options.ts';
import { BLOCK_BYTES } from '../text/line-blocks.ts';

/** The same input, held to the size limit and telling how far it has been read. A second pass does not count twice. */
export function withProgress(input: InputFile, onProgress: ReadOptions['onProgress']): InputFile {
  const sizes = (input.parts ?? [input]).map(({ size }) => size ?? Number.NaN);
  const total = sizes.reduce((sum, size) => sum + size, 0) || undefined;
  let done = 0;

  const track = (file: InputFile): InputFile => {
    checkSize(file.name, file.size, LIMITS.fileBytes);
    let [furthest, sliced] = [0, 0];
    const reach = (position: number): void => {
      if (position <= furthest) return;
      done += position - furthest;
      furthest = position;
      onProgress?.(done, total);
    };
    const slice = file.slice?.bind(file);
    return {
      name: file.name,
      size: file.size,
      gunzip: file.gunzip,
      threads: file.threads,
      slice:
        slice &&
        ((start, end) => {
          sliced += end - start;
          reach(Math.min(sliced, file.size ?? sliced));
          return slice(start, end);
        }),
      async *chunks() {
        let position = 0;
        for await (const chunk of file.chunks()) {
          for (let at = 0; at < chunk.length; at += BLOCK_BYTES) {
            const piece = chunk.subarray(at, at + BLOCK_BYTES);
            position += piece.length;
            checkSize(file.name, position, LIMITS.fileBytes);
            reach(position);
            yield piece;
          }
        }
      },
    };
  };
  return input.parts ? { ...input, parts: input.parts.map(track) } : track(input);
}
