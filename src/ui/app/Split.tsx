import { type ReactElement, type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import { Group, Panel, type PanelProps, Separator, useGroupCallbackRef } from 'react-resizable-panels';
import { usePanes } from './pane-store.ts';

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
  const [group, setGroup] = useGroupCallbackRef();
  const sizes = usePanes();
  const [panes, setPanes] = useState('');
  useEffect(() => {
    const ids = panes.split(' ');
    if (group && ids.length > 1 && ids.every((id) => sizes[id] > 0 && id in group.getLayout()))
      group.setLayout(Object.fromEntries(ids.map((id) => [id, sizes[id]])));
  }, [group, panes, sizes]);
  if (useIsNarrow()) return <div className="stacked">{children}</div>;
  return (
    <Group
      groupRef={setGroup}
      orientation={across ? 'horizontal' : 'vertical'}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        setPanes(Object.keys(layout).join(' '));
        if (isUserInteraction) usePanes.setState(layout);
      }}
    >
      {children}
    </Group>
  );
}

export function Pane(props: PanelProps): ReactElement {
  return useIsNarrow() ? <div id={props.id}>{props.children}</div> : <Panel {...props} />;
}

export function Divider({ label }: { readonly label: string }): ReactNode {
  return !useIsNarrow() && <Separator className="divider" aria-label={label} />;
}
