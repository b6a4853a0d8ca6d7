import { useEffect } from 'react';
import { isTyping } from '../kit/is-typing.ts';
import { continueTo } from '../state/debugging/stopping.ts';
import { runDraft } from '../state/document/drafts.ts';
import {
  changeSpeed,
  rewind,
  runToEnd,
  stepBack,
  stepForward,
  stepSuperstep,
  togglePlaying,
} from '../state/run/playback.ts';
import { setLassoed } from '../state/view/focus.ts';
import { togglePresenting, usePresenting } from '../state/view/presenting.ts';
import { clearSelection, useSelection } from '../state/view/selection.ts';

/** Backs out of one thing at a time. */
function backOut(): void {
  const { selected, edge } = useSelection.getState();
  if (usePresenting.getState() && selected === undefined && !edge) togglePresenting();
  clearSelection();
  setLassoed(undefined);
}

const shortcuts: Readonly<Record<string, (event: KeyboardEvent) => void>> = {
  ' ': ({ repeat }) => repeat || togglePlaying(),
  ArrowRight: ({ shiftKey }) => (shiftKey ? stepSuperstep(1) : stepForward()),
  ArrowLeft: ({ shiftKey }) => (shiftKey ? stepSuperstep(-1) : stepBack()),
  Home: rewind,
  End: runToEnd,
  '+': () => changeSpeed(1),
  '=': () => changeSpeed(1),
  '-': () => changeSpeed(-1),
  p: ({ repeat }) => repeat || togglePresenting(),
  P: ({ repeat }) => repeat || togglePresenting(),
  Escape: backOut,
};

/** These work wherever the focus is, the editor included. */
function commandFor({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): (() => void) | undefined {
  if (key === 'Enter' && (ctrlKey || metaKey)) return runDraft;
  return key === 'F8' ? () => continueTo(shiftKey ? -1 : 1) : undefined;
}

/** A control that was reached with Tab keeps its own keys. One that was only clicked does not swallow Space. */
function belongsTo(target: Element, key: string, tabbed: boolean): boolean {
  if (isTyping(target) || target.closest('option')) return true;
  if (key === 'Escape' && document.querySelector(':popover-open')) return true;
  // Letters pick from a list, however it was reached.
  if (key.toLowerCase() === 'p' && target.matches('select')) return true;
  if (key !== ' ' && key !== 'Escape' && target.matches('.filters-panel [type=range]')) return true;
  if (!tabbed) return false;
  return target.matches(key === ' ' ? 'button, summary, select, input:not([type=range])' : 'select, [type=range]');
}

export function useShortcuts(): void {
  useEffect(() => {
    const listening = new AbortController();
    let tabbed = true;
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === 'Tab') tabbed = true;
      // Not the event's target: a dialog's button that is disabled while it works leaves the focus on the page.
      if (document.querySelector('dialog[open]')) return;
      const command = commandFor(event);
      if (command) {
        event.preventDefault();
        command();
      }
      const action = shortcuts[event.key];
      if (!action || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.target instanceof Element && belongsTo(event.target, event.key, tabbed)) return;
      event.preventDefault();
      action(event);
    };
    const onPointer = (): void => {
      tabbed = false;
    };
    window.addEventListener('keydown', onKey, { signal: listening.signal });
    window.addEventListener('pointerdown', onPointer, { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
