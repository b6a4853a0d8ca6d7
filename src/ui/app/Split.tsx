import {
  createContext,
  type ReactElement,
  type ReactNode,
  use,
  useEffect,
  useState,
  useSyncExternalStore,
} from 'react';
import { Group, Panel, type PanelProps, Separator, useGroupCallbackRef } from 'react-resizable-panels';
import { setPaneSizes, usePanes } from '../state/view/panes.ts';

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

/** Panes follow their split, not the window: one that heard of a resize first would be a Panel outside a Group. */
const IsResizable = createContext(false);

export function Split({ across, children }: { readonly across?: boolean; readonly children: ReactNode }): ReactElement {
  const [group, setGroup] = useGroupCallbackRef();
  const sizes = usePanes();
  const [panes, setPanes] = useState('');
  useEffect(() => {
    const ids = panes.split(' ');
    if (group && ids.length > 1 && ids.every((id) => sizes[id] > 0 && id in group.getLayout()))
      group.setLayout(Object.fromEntries(ids.map((id) => [id, sizes[id]])));
  }, [group, panes, sizes]);
  if (useIsNarrow())
    return (
      <div className="stacked">
        <IsResizable value={false}>{children}</IsResizable>
      </div>
    );
  return (
    <Group
      groupRef={setGroup}
      orientation={across ? 'horizontal' : 'vertical'}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        setPanes(Object.keys(layout).join(' '));
        if (isUserInteraction) setPaneSizes(layout);
      }}
    >
      <IsResizable value>{children}</IsResizable>
    </Group>
  );
}

export function Pane(props: PanelProps): ReactElement {
  return use(IsResizable) ? <Panel {...props} /> : <div id={props.id}>{props.children}</div>;
}

export function Divider({ label }: { readonly label: string }): ReactNode {
  return use(IsResizable) && <Separator className="divider" aria-label={label} />;
}
