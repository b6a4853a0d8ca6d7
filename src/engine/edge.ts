import { SuperstepError } from './errors.ts';
import type { VertexId } from './graph-data.ts';

export type EdgeDirection = 'out' | 'in' | 'either' | 'both';
export const edgeDirections: readonly EdgeDirection[] = ['out', 'in', 'either', 'both'];

/** Which vertex values a function reads. Only those are shipped, and reading another is an error. */
export type TripletFields = 'none' | 'edgeOnly' | 'src' | 'dst' | 'all';

/** What the builders accept as an edge. */
export interface EdgeLike<ED, Id extends VertexId = VertexId> {
  readonly srcId: Id;
  readonly dstId: Id;
  readonly attr: ED;
}

/** Whether two ids name one vertex, as 7, 7n and "7" do. */
function isSameId(a: VertexId, b: VertexId): boolean {
  return a === b || (typeof a !== typeof b && String(a) === String(b));
}

export class Edge<ED, Id extends VertexId = VertexId> implements EdgeLike<ED, Id> {
  declare readonly srcId: Id;
  declare readonly dstId: Id;
  declare readonly attr: ED;

  constructor(srcId: Id, dstId: Id, attr: ED) {
    this.srcId = srcId;
    this.dstId = dstId;
    this.attr = attr;
  }

  /** `'out'` if the edge leaves the vertex (a self loop does), otherwise `'in'`. */
  relativeDirection(id: Id): 'out' | 'in' {
    if (isSameId(id, this.srcId)) return 'out';
    if (isSameId(id, this.dstId)) return 'in';
    throw new SuperstepError(`Vertex ${id} is not an end of the edge ${this.srcId} → ${this.dstId}.`);
  }

  otherVertexId(id: Id): Id {
    return this.relativeDirection(id) === 'out' ? this.dstId : this.srcId;
  }
}

/** An edge with the values of both its ends. */
export class EdgeTriplet<VD, ED, Id extends VertexId = VertexId> extends Edge<ED, Id> {
  declare readonly srcAttr: VD;
  declare readonly dstAttr: VD;

  constructor(srcId: Id, dstId: Id, attr: ED, srcAttr: VD, dstAttr: VD) {
    super(srcId, dstId, attr);
    this.srcAttr = srcAttr;
    this.dstAttr = dstAttr;
  }

  vertexAttr(id: Id): VD {
    return this.relativeDirection(id) === 'out' ? this.srcAttr : this.dstAttr;
  }

  otherVertexAttr(id: Id): VD {
    return this.relativeDirection(id) === 'out' ? this.dstAttr : this.srcAttr;
  }

  toTuple(): [[Id, VD], [Id, VD], ED] {
    return [[this.srcId, this.srcAttr], [this.dstId, this.dstAttr], this.attr];
  }
}

/** What `sendMsg` is given. It is one cursor that moves from edge to edge: keep `toEdgeTriplet()`, not the cursor. */
export interface EdgeContext<VD, ED, Msg, Id extends VertexId = VertexId> extends EdgeLike<ED, Id> {
  readonly srcAttr: VD;
  readonly dstAttr: VD;
  sendToSrc(msg: Msg): void;
  sendToDst(msg: Msg): void;
  toEdgeTriplet(): EdgeTriplet<VD, ED, Id>;
}
