import { SuperstepError } from '../../engine/errors.ts';
import { generators } from '../../engine/generators/registry.ts';
import { readGraph } from '../../formats/read-graph.ts';
import type { InputFile, ReadResult } from '../../formats/read-options.ts';
import type { FileSource, LoadRequest } from './load.ts';
import { serveTask } from './task.ts';

async function download(name: string, url: string): Promise<Blob> {
  const response = await fetch(url);
  if (!response.ok) throw new SuperstepError(`The server answered ${response.status} for ${name}.`);
  return response.blob();
}

async function open(source: FileSource): Promise<InputFile> {
  const blob = 'blob' in source ? source.blob : await download(source.name, source.url);
  return {
    name: source.name,
    size: blob.size,
    async *chunks(): AsyncIterable<Uint8Array> {
      const reader = blob.stream().getReader();
      try {
        for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
      } finally {
        await reader.cancel();
      }
    },
  };
}

serveTask<LoadRequest, ReadResult>(async (request, onProgress) => {
  if (request.kind === 'generator') {
    const generator = generators.find(({ name }) => name === request.name);
    if (!generator) throw new SuperstepError(`There is no generator named ${request.name}.`);
    return { graph: generator.generate(request.params), format: 'generated', notes: [] };
  }
  return readGraph(await open(request.edges), {
    ...request.options,
    vertices: request.vertices && (await open(request.vertices)),
    onProgress: (read, total) => total && onProgress(read / total),
  });
});
