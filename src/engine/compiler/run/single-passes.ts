// The compiled operators that make one pass: the maps, the joins and `aggregateMessages`.

import type { MessageOptions } from '../../messaging/messenger.ts';
import { sidesOf, upgradeView } from '../../messaging/replicated-view.ts';
import { type Owned, runtime } from '../../runtime/runtime.ts';
import type { Edges } from '../../storage/edges.ts';
import type { GraphState } from '../../storage/graph-state.ts';
import type { Vertices } from '../../storage/vertices.ts';
import type { StepObserver } from '../../trace/step-observer.ts';
import { widthOf } from '../../values/shape.ts';
import type { EngineArena } from '../../wasm/engine-arena.ts';
import { mapEdges, termsOfMapping, termsOfSource } from '../emit/edges.ts';
import { mapVertices } from '../emit/vertices.ts';
import type { Mapping, Messaging } from '../translate/programs.ts';
import { CompiledMessenger, messengerRoutines } from './compiled-messenger.ts';
import { countShipped } from './counters.ts';
import type { EdgeInputs } from './edge-inputs.ts';
import { type Arrays, LinkedProgram, numbered } from './linked-program.ts';
import { type Owner, Replicas } from './replicas.ts';
import { edgesWith, type StoredValues, verticesWith } from './stored-values.ts';
import { idsAt, listPresent } from './workspace.ts';

export interface Joined extends StoredValues {
  readonly masks: Owned<Uint8Array>;
}

/** Runs the routine `map`, and copies out the columns that it fills. */
function fillResults(
  program: LinkedProgram,
  mapping: Mapping,
  arrays: Arrays,
  count: number,
  length: number,
): Float64Array[] {
  const results = mapping.columns.map(() => program.arena.numbers(length));
  program.bind('map', { ...arrays, ...numbered('result', results) })(count);
  return results.map((column) => column.slice());
}

export function runVertexMap(
  vertices: Vertices,
  mapping: Mapping,
  values: StoredValues,
  other: Joined | undefined,
  arena: EngineArena,
): Vertices {
  const { index, masks } = vertices;
  const program = new LinkedProgram<string>({ map: mapVertices(mapping) }, mapping.exits, arena);
  const columns = runtime.eachOwned(index.numPartitions, (owner) =>
    arena.briefly(() => {
      const held = (name: string, stored: StoredValues): Arrays =>
        numbered(
          name,
          Array.from({ length: widthOf(stored.shape) }, (_, at) => () => arena.hold(stored.columnsOf(owner)[at])),
        );
      const slots = listPresent(masks[owner], arena);
      const arrays = {
        ...held('value', values),
        ...(other && { ...held('message', other), hasMessage: arena.hold(other.masks[owner]) }),
        id: () => idsAt(index.ids, index.members[owner], arena),
        slots,
      };
      return fillResults(program, mapping, arrays, slots.length, masks[owner].length);
    }),
  );
  program.sumUnlessLeft('finish a map', 0);
  return verticesWith(vertices, mapping.shape, columns);
}

function ownersOf(
  { masks }: Vertices,
  values: StoredValues,
  { columns, workspace: { arena } }: EdgeInputs,
): Owned<Owner> {
  return masks.map(({ length }, owner) => {
    const held: Float64Array[] = [];
    for (const column of columns) held[column] = arena.hold(values.columnsOf(owner)[column]);
    return { values: Array.from(held), changed: arena.bytes(length) };
  });
}

/** A trace shows how little a later operator has to ship, thanks to the replicas that this one leaves. Only numbers are ever spared. */
function keepsView(values: StoredValues): boolean {
  return runtime.settings.recorder !== undefined && values.shape.kind === 'number';
}

export function runEdgeMap(
  graph: GraphState,
  sides: number,
  mapping: Mapping,
  values: StoredValues,
  inputs: EdgeInputs,
): Edges {
  const { edges } = graph;
  const terms = termsOfMapping(mapping);
  const ofSource = termsOfSource(terms);
  const isBySource = terms.every((term) => ofSource.has(term));
  const program = new LinkedProgram<string>(
    { map: mapEdges(mapping, isBySource), ...inputs.routines },
    mapping.exits,
    inputs.workspace.arena,
  );
  const replicas = new Replicas(inputs, program, ownersOf(graph.vertices, values, inputs), false);
  replicas.shipAll();
  const columns = runtime.eachOwned(edges.partitions.length, (p) => {
    const { dense, clusterSource, numEdges } = edges.partitions[p];
    return program.arena.briefly(() =>
      fillResults(program, mapping, replicas.arrays[p], clusterSource.length, isBySource ? dense.length : numEdges),
    );
  });
  program.sumUnlessLeft('finish a map', 0);
  if (sides !== 0 && keepsView(values)) upgradeView(graph, sides);
  return edgesWith(edges, mapping.shape, isBySource, columns);
}

export function runAggregate(
  graph: GraphState,
  options: MessageOptions<unknown, unknown, unknown>,
  messaging: Messaging,
  values: StoredValues,
  inputs: EdgeInputs,
  observer: StepObserver | undefined,
): Vertices {
  const { vertices } = graph;
  const { arena } = inputs.workspace;
  const read = sidesOf(options.tripletFields);
  const exits = [...messaging.exits, ...messaging.merge.exits];
  const program = new LinkedProgram<string>(
    { ...inputs.routines, ...messengerRoutines(messaging, exits, observer !== undefined) },
    exits,
    arena,
  );
  const replicas = new Replicas(inputs, program, ownersOf(vertices, values, inputs), false);
  const messenger = new CompiledMessenger(messaging, inputs, program, replicas);
  runtime.settings.progress?.(runtime.stageName, 0);
  observer?.begin(vertices.values);
  if (observer && !keepsView(values)) {
    const lists = vertices.masks.map((mask) => listPresent(mask, arena));
    const counts = lists.map(({ length }) => length);
    countShipped(
      observer.tally,
      replicas.ship(lists, counts, { read, filled: 0, active: 0 }),
      inputs.columns.length,
      values.shape,
    );
    observer.phaseEnded('ship');
  } else replicas.shipAll();
  // The view is changed on a copy, because JavaScript may yet have to run in this operator's place.
  const viewed = { ...graph };
  if (keepsView(values)) upgradeView(viewed, read, (shipped) => observer?.shipped(shipped));
  messenger.send('all', observer);
  program.sumUnlessLeft('count receivers', messenger.deliver(observer));
  graph.view = viewed.view;
  observer?.phaseEnded('merge');
  observer?.finish({ kind: 'aggregate', scan: 'all' });
  const masks = messenger.inboxes.map(({ hasMessage }) => hasMessage.slice());
  const columns = messenger.inboxes.map((inbox) => inbox.columns.map((column) => column.slice()));
  return verticesWith({ ...vertices, masks }, messaging.shape, columns);
}
