import { Waypoints } from 'lucide-react';
import type { ReactElement } from 'react';
import { lazy, useState } from 'react';
import type { GraphData } from '../../../engine/graph-data.ts';
import { OnDemand } from '../../kit/OnDemand.tsx';

const LayoutDialog = lazy(() => import('./LayoutDialog.tsx'));

export function LayoutButton({ graph }: { readonly graph: GraphData }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <Waypoints size={14} aria-hidden />
        Layout
      </button>
      {isOpen && (
        <OnDemand>
          <LayoutDialog graph={graph} onClose={() => setOpen(false)} />
        </OnDemand>
      )}
    </>
  );
}
