// What is saved, and where. To save another setting with the workspace, add its key to the schema in
// `formats/workspace/settings.ts`. The type checker then asks for its row here, and nothing else needs a change.

import type { StoreApi } from 'zustand';
import type { GraphData } from '../../engine/graph-data.ts';
import type { Settings } from '../../formats/workspace/settings.ts';
import { useThemeChoice } from '../kit/theme.ts';
import type { StoredValue } from '../kit/web-storage.ts';
import { isText, storedValue } from '../kit/web-storage.ts';
import {
  captureLayout,
  capturePartitioning,
  capturePosition,
  captureProgram,
  captureSelection,
  captureView,
  restoreLayout,
  restorePartitioning,
  restoreProgram,
  restoreSelection,
  restoreTables,
  restoreView,
} from './conversions/settings.ts';
import { useColouring, useColumnLooks } from './document/appearance.ts';
import { setBreakpoints, useBreakpoints } from './document/breakpoints.ts';
import { isDrafts, useDrafts } from './document/drafts.ts';
import { useDragged } from './document/dragged.ts';
import { notExplored, useExploring } from './document/exploring.ts';
import { useHeld } from './document/held.ts';
import { useLargeGraph } from './document/large-graph.ts';
import { useLayoutChoice } from './document/layout-choice.ts';
import { usePartitioning } from './document/partitioning.ts';
import { useProgram } from './document/program.ts';
import { setWatches, useWatches } from './document/watches.ts';
import { end } from './run/cursor.ts';
import { seek, setSpeed, speeds, usePlayback } from './run/playback.ts';
import { useArrangement } from './view/arrangement.ts';
import { useCharts } from './view/charts.ts';
import { useDebugger } from './view/debugger-tool.ts';
import { useLessonMode } from './view/lesson-mode.ts';
import { usePanes } from './view/panes.ts';
import { useSelection } from './view/selection.ts';
import { useTables } from './view/tables.ts';
import { useView } from './view/views.ts';

type Store = Pick<StoreApi<object>, 'subscribe'>;

export interface SavedSetting<Value> {
  /** The stores whose changes call for saving. Only an edit makes a bundled graph worth a workspace of its own. */
  readonly edits?: readonly Store[];
  readonly views?: readonly Store[];
  capture(graph: GraphData | undefined): Value;
  restore(value: Value, graph: GraphData | undefined): void;
}

/** The row of a store whose state is saved just as it is. */
function wholeStore<State extends object>(store: StoreApi<State>, kind: 'edits' | 'views'): SavedSetting<State> {
  return { [kind]: [store], capture: store.getState, restore: (state) => store.setState(state, true) };
}

/** The graph's `origin` is saved and opened with the graph itself. */
export type SavedSettings = Omit<Settings, 'origin'>;

/**
 * Saved with each workspace: in IndexedDB, in its file and in its link. Rows are restored in this order, which matters
 * because a new program resets the colouring, the kills and the choice to record steps.
 */
export const workspaceSettings: { readonly [Key in keyof SavedSettings]-?: SavedSetting<SavedSettings[Key]> } = {
  drafts: wholeStore(useDrafts, 'edits'),
  program: { edits: [useProgram], capture: captureProgram, restore: restoreProgram },
  breakpoints: {
    edits: [useBreakpoints],
    capture: () => useBreakpoints.getState().breakpoints,
    restore: setBreakpoints,
  },
  watches: { edits: [useWatches], capture: () => useWatches.getState().watches, restore: setWatches },
  colouring: wholeStore(useColouring, 'edits'),
  partitioning: { edits: [usePartitioning], capture: capturePartitioning, restore: restorePartitioning },
  columnLooks: wholeStore(useColumnLooks, 'edits'),
  large: wholeStore(useLargeGraph, 'views'),
  layoutChoice: {
    edits: [useLayoutChoice],
    capture: useLayoutChoice.getState,
    restore: (choice) => useLayoutChoice.setState(choice ?? { kind: 'auto' }, true),
  },
  exploring: {
    edits: [useExploring],
    capture: useExploring.getState,
    restore: (exploring) => useExploring.setState(exploring ?? notExplored, true),
  },
  charts: {
    views: [useCharts],
    capture: useCharts.getState,
    restore: (charts) => useCharts.setState(charts ?? {}, true),
  },
  view: { views: [useView, useDebugger, useArrangement], capture: captureView, restore: restoreView },
  tables: { views: [useTables], capture: useTables.getState, restore: restoreTables },
  selection: { views: [useSelection], capture: captureSelection, restore: restoreSelection },
  position: {
    views: [usePlayback],
    capture: capturePosition,
    restore: (position) => seek(position === 'end' ? end : position),
  },
  speed: {
    views: [usePlayback],
    capture: () => usePlayback.getState().speed,
    restore: (speed) => setSpeed(speeds.includes(speed) ? speed : 1),
  },
  layout: { edits: [useDragged], views: [usePanes], capture: captureLayout, restore: restoreLayout },
  held: { edits: [useHeld], capture: () => useHeld.getState().held, restore: (held) => useHeld.setState({ held }) },
};

/** Saved in Web Storage, for the browser or the tab rather than for one workspace. */
export const webStorage = {
  theme: storedValue('localStorage', 'superstep-theme', (state) => state === 'light' || state === 'dark'),
  drafts: storedValue('localStorage', 'superstep-drafts', isDrafts),
  /** The ids of the workspace that this tab saved last, and that any tab did. */
  savedHere: storedValue('sessionStorage', 'superstep-tab', isText),
  savedLast: storedValue('localStorage', 'superstep-last', isText),
  /** Set from when a workspace is reopened until its run ends or the page is left. Only a crash leaves it behind. */
  openingMark: (id: string): StoredValue<string> => storedValue('localStorage', `superstep-opening-${id}`, isText),
};

/** Fills the stores that Web Storage keeps, and writes their changes back. */
export function startWebStorage(): void {
  useThemeChoice.setState({ chosen: webStorage.theme.read() });
  useThemeChoice.subscribe(({ chosen }, before) => chosen !== before.chosen && webStorage.theme.write(chosen));
  useDrafts.setState(webStorage.drafts.read() ?? {});
  // A lesson's scripts are not the user's drafts, which must survive a tab that is closed during the lesson.
  useDrafts.subscribe(
    ({ own, copies }) => useLessonMode.getState().isInLesson || webStorage.drafts.write({ own, copies }),
  );
}
