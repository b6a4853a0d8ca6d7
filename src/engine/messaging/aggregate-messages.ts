import { checkOptions } from '../checks.ts';
import { runtime } from '../runtime/runtime.ts';
import type { GraphState } from '../storage/graph-state.ts';
import type { Vertices } from '../storage/vertices.ts';
import { passingMessages } from '../trace/scopes.ts';
import { detached } from '../values/column.ts';
import { type MessageOptions, Messenger, messageOptionNames } from './messenger.ts';
import { upgradeView } from './replicated-view.ts';

/** One round of ship, send and merge over all edges. Vertices that got no message are absent from the result. */
export function aggregateMessages(graph: GraphState, options: MessageOptions<unknown, unknown, unknown>): Vertices {
  checkOptions('aggregateMessages', options, messageOptionNames);
  return passingMessages('aggregateMessages', graph, (observer) => {
    const compiled = runtime.settings.compiler?.aggregateMessages(graph, options, observer);
    if (compiled) return compiled;
    const messenger = new Messenger(graph.edges, options);
    runtime.settings.progress?.(runtime.stageName, 0);
    observer?.begin(graph.vertices.values);
    const replicas = upgradeView(graph, messenger.sides, (shipped) => observer?.shipped(shipped));
    messenger.send(replicas, undefined, undefined, observer);
    messenger.deliver(undefined, observer);
    observer?.finish({ kind: 'aggregate', scan: 'all' });

    const { index } = graph.vertices;
    const { inboxes } = messenger;
    const masks = runtime.eachOwned(index.numPartitions, (owner) => {
      const { counts, used, size } = inboxes[owner];
      const mask = new Uint8Array(counts.length);
      for (let i = 0; i < size; i++) mask[used[i]] = 1;
      return mask;
    });
    const values = inboxes.map((inbox) => detached(inbox.values));
    messenger.release();
    return { index, masks, values };
  });
}
