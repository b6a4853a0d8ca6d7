import { type ReactElement, type ReactNode, useSyncExternalStore } from 'react';
import { Group, Panel, type PanelProps, Separator } from 'react-resizable-panels';

/** Below this width the panes are stacked, and the page scrolls. It matches app.css. */
const narrow = matchMedia('(max-width: 900px)');

function useIsNarrow(): boolean {
  return useSyncExternalStore(
    (onChange) => {
      narrow.addEventListener('change', onChange);
      return () => narrow.removeEventListener('change', onChange);
    },
    () => narrow.matches,
  );
}

export function Split({ across, children }: { readonly across?: boolean; readonly children: ReactNode }): ReactElement {
  if (useIsNarrow()) return <div className="stacked">{children}</div>;
  return <Group orientation={across ? 'horizontal' : 'vertical'}>{children}</Group>;
}

export function Pane(props: PanelProps): ReactElement {
  return useIsNarrow() ? <div id={props.id}>{props.children}</div> : <Panel {...props} />;
}

export function Divider({ label }: { readonly label: string }): ReactNode {
  return !useIsNarrow() && <Separator className="divider" aria-label={label} />;
}
