import { SuperstepError } from '../../engine/errors.ts';
import { generators } from '../../engine/generators/registry.ts';
import { describeProblem, problemOf } from '../../formats/read/errors.ts';
import { offersSkipping } from '../../formats/read/message.ts';
import { readGraph } from '../../formats/read/read-graph.ts';
import type { ReadResult } from '../../formats/read/read-options.ts';
import { formWording } from './form-wording.ts';
import type { LoadRequest, Refusal } from './load.ts';
import { openSource, readOptionsOf } from './open-source.ts';
import { checkEdgeCount, checkHeap, checkHeapWhileReading } from './size-limit.ts';
import { serveTask } from './task.ts';

serveTask<LoadRequest, ReadResult | Refusal>(async (request, onProgress) => {
  if (request.kind === 'generator') {
    const generator = generators.find(({ name }) => name === request.name);
    if (!generator) throw new SuperstepError(`There is no generator named ${request.name}.`);
    return { graph: generator.generate(request.params), format: 'generated', notes: [] };
  }
  try {
    const read = await readGraph(await openSource(request.edges), {
      ...(await readOptionsOf(request)),
      onEdges: checkEdgeCount,
      onHeap: checkHeapWhileReading,
      onProgress: (read, total) => total && onProgress(read / total),
    });
    checkHeap(read.graph);
    return read;
  } catch (error) {
    const problem = problemOf(error);
    return {
      problem: describeProblem(problem, formWording),
      question: problem.question,
      canSkip: offersSkipping(problem.cause),
    };
  }
});
