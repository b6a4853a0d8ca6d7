/** What the user chose. A field that the kind does not use is kept, for when they come back to another kind. */
export interface LayoutChoice {
  /** `auto` takes the positions that the file gives, and otherwise `force`. */
  readonly kind: 'auto' | 'force' | 'grouped' | 'circle' | 'layered' | 'axes' | 'map';
  readonly seed?: number;
  readonly spacing?: number;
  readonly removeOverlap?: boolean;
  /** Names of vertex columns. */
  readonly groupBy?: string;
  readonly x?: string;
  readonly y?: string;
}

/** A column along one axis: the position of a value is `value * scale + offset`. */
export interface ColumnAxis {
  readonly name: string;
  readonly scale: number;
  readonly offset: number;
}

/** A position for every vertex. */
export interface WholeLayout {
  /** x and y in turn, in the order of the graph's ids. y grows downward, as on screen. */
  readonly positions: Float32Array;
  /** What the picture does not show by itself, as a sentence. */
  readonly note?: string;
  /** 1 for each vertex that has no place of its own. Its edges would lead nowhere, and are not drawn. */
  readonly aside?: Uint8Array;
  /** How many times the usual distance the user wants between vertices. The discs do not grow with it. */
  readonly spacing?: number;
  readonly axes?: readonly [x: ColumnAxis, y: ColumnAxis];
  /** On a map, x is the longitude times `shrink`, and y is minus the latitude. */
  readonly map?: { readonly shrink: number };
}

export interface Topology {
  readonly numVertices: number;
  readonly src: Int32Array;
  readonly dst: Int32Array;
}
