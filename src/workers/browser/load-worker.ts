import { messageOf, SuperstepError } from '../../engine/errors.ts';
import { generators } from '../../engine/generators/registry.ts';
import { inAppWords } from '../../formats/read/app-wording.ts';
import { Ambiguity } from '../../formats/read/errors.ts';
import { readGraph } from '../../formats/read/read-graph.ts';
import type { ReadResult } from '../../formats/read/read-options.ts';
import type { LoadRequest, Refusal } from './load.ts';
import { openSource, readOptionsOf } from './open-source.ts';
import { checkEdgeCount } from './size-limit.ts';
import { serveTask } from './task.ts';

serveTask<LoadRequest, ReadResult | Refusal>(async (request, onProgress) => {
  if (request.kind === 'generator') {
    const generator = generators.find(({ name }) => name === request.name);
    if (!generator) throw new SuperstepError(`There is no generator named ${request.name}.`);
    return { graph: generator.generate(request.params), format: 'generated', notes: [] };
  }
  try {
    const result = await readGraph(await openSource(request.edges), {
      ...(await readOptionsOf(request)),
      onEdges: checkEdgeCount,
      onProgress: (read, total) => total && onProgress(read / total),
    });
    return { ...result, notes: result.notes.map(inAppWords) };
  } catch (error) {
    const message = messageOf(error);
    return {
      problem: inAppWords(message),
      question: error instanceof Ambiguity ? error.question : undefined,
      canSkip: message.includes('--skip-bad-lines'),
    };
  }
});
