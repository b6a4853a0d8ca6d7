// What the user has picked out of the whole graph. Vertices are positions in its ids.

import { create } from 'zustand';
import type { IdColumn } from '../../../engine/graph-data.ts';

interface FocusState {
  /** Those in view, once a zoom has left few enough to record in detail. They stay when the user zooms out again. */
  readonly inView?: { readonly ids: IdColumn; readonly vertices: readonly number[] };
  /** Those inside a lasso, the best-connected first, or those that were selected in a chart. */
  readonly lassoed?: Int32Array;
  /** A search's request to bring a vertex close. Each search makes another object. */
  readonly flight?: { readonly vertex: number };
}

export const useFocus = create<FocusState>(() => ({}));

export function setInView(ids: IdColumn, vertices: readonly number[]): void {
  useFocus.setState({ inView: { ids, vertices } });
}

export function setLassoed(lassoed: Int32Array | undefined): void {
  useFocus.setState({ lassoed });
}

export function flyTo(vertex: number): void {
  useFocus.setState({ flight: { vertex } });
}

export function forgetFocus(): void {
  useFocus.setState({}, true);
}
