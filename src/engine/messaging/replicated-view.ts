import { checkChoice } from '../checks.ts';
import type { TripletFields } from '../edge.ts';
import { type Owned, runtime } from '../runtime/runtime.ts';
import { DST, SRC } from '../storage/edge-partition.ts';
import type { GraphState } from '../storage/graph-state.ts';
import { presentSlots } from '../storage/vertices.ts';
import { type Column, detached } from '../values/column.ts';
import { isObject } from '../values/kinds.ts';
import { nothingShipped, type Shipped, Shipper } from './shipper.ts';
import { VALUE } from './shuffle-block.loops.ts';

const sidesByFields: Record<TripletFields, number> = { none: 0, edgeOnly: 0, src: SRC, dst: DST, all: SRC | DST };

export function sidesOf(fields: TripletFields = 'all'): number {
  return sidesByFields[checkChoice('tripletFields', fields, Object.keys(sidesByFields) as TripletFields[])];
}

export function shippedSides(read: number): number {
  return runtime.optimisations.joinElimination ? read : SRC | DST;
}

/** Brings the replicas on the given sides up to date, shipping only what is missing or has changed. */
export function upgradeView(graph: GraphState, read: number, onShipped?: (shipped: Shipped) => void): Owned<Column> {
  const { vertices, edges } = graph;
  const sides = shippedSides(read);
  const view = runtime.optimisations.incrementalShipping ? graph.view : undefined;
  const isCurrent = view?.shipped === vertices.values;
  if (sides === 0 || (view && isCurrent && (sides & ~view.sides) === 0)) {
    onShipped?.(nothingShipped);
    return view?.replicas ?? edges.partitions.map(({ dense }) => new Float64Array(dense.length));
  }

  const shipper = new Shipper(edges, view?.replicas);
  const shipments = runtime.eachOwned(vertices.index.numPartitions, (owner) => {
    const values = vertices.values[owner];
    const flags = view && !isCurrent ? differences(view.shipped[owner], values) : new Uint8Array(values.length);
    return { values, flags, slots: presentSlots(vertices.masks[owner]) };
  });
  const shipped = shipper.ship(shipments, { read: sides, filled: view?.sides ?? 0, active: 0 });
  graph.view = {
    replicas: shipper.replicas.map(detached),
    sides: view && isCurrent ? view.sides | sides : sides,
    shipped: vertices.values,
  };
  onShipped?.(shipped);
  shipper.release();
  return graph.view.replicas;
}

/** An object always counts as changed: it may have been changed in place, and GraphX's stale replicas would follow. */
function differences(before: Column, after: Column): Uint8Array {
  const flags = new Uint8Array(after.length);
  for (let slot = 0; slot < after.length; slot++) {
    flags[slot] = isObject(after[slot]) || !Object.is(before[slot], after[slot]) ? VALUE : 0;
  }
  return flags;
}
