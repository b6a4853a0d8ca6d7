import { type ReactElement, useMemo } from 'react';
import type { Folding } from '../../../workers/layout/fold.ts';
import { Measured } from '../../kit/Measured.tsx';
import { palettes } from '../../kit/palette.ts';
import { shortValue } from '../../kit/text.ts';
import { useTheme } from '../../kit/theme.ts';
import { meansOf } from '../../render/folded/folded-figures.ts';
import { maxTokens, messagesShown } from '../../render/folded/paint-folded.ts';
import { scaleOver } from '../../render/picture/value-scale.ts';
import { numbersOf } from '../../state/run/answer.ts';
import { useMoment } from '../../state/run/moment.ts';
import { useRun } from '../../state/run/visible-run.ts';
import { FoldedGraph } from './FoldedGraph.tsx';
import './folded.css';

/** Groups as single nodes: their activity during the run, and their mean result at its end. */
export default function FoldedView({ folding }: { readonly folding: Folding }): ReactElement | undefined {
  const moment = useMoment();
  const result = useRun((state) => state.result);
  const palette = palettes[useTheme()];
  const output = moment?.output;
  const means = useMemo(() => {
    const values = result && output && numbersOf(result, output);
    return values?.length === folding.grouping.groupOf.length ? meansOf(folding, values) : undefined;
  }, [result, output, folding]);
  if (!moment) return undefined;

  const { recording, step, phase, finished } = moment;
  const { label, kind } = moment.output;
  const scale = finished && means ? scaleOver([means], kind, palette) : undefined;
  const fills = scale && means?.map((mean) => scale.mark(mean).fill);
  const notes = scale && means?.map((mean) => `mean ${shortValue(mean)}`);
  const figures = fills ? undefined : step?.groups;
  const messages = messagesShown({ figures, phase });
  const pairs = messages?.filter((count, cell) => count > 0 && cell % (folding.nodes.length + 1) > 0).length ?? 0;
  return (
    <>
      <Measured>
        {(room) => (
          <FoldedGraph {...{ folding, palette, room, figures, phase, fills, notes }} graph={recording.scene.graph} />
        )}
      </Measured>
      <section className="legend" aria-label="Legend">
        <p>
          <span>Size shows the members, and line width the edges.</span>
          {pairs > maxTokens && <strong>{`Dots on the ${maxTokens} busiest of ${pairs} routes`}</strong>}
          {scale?.kind === 'ramp' && (
            <span className="key">
              <strong>{label}, mean</strong> {shortValue(scale.min)}
              <i className="ramp" style={{ background: `linear-gradient(to right, ${scale.colours.join()})` }} />
              {shortValue(scale.max)}
            </span>
          )}
        </p>
        {figures && (
          <p>
            <span className="key">
              <i className="symbol active" /> rim: share active
            </span>
            <span className="key">
              <i className="symbol folded-changed" /> slice: share changed
            </span>
            {messages && <span>dots: messages between groups, ↻ inside</span>}
          </p>
        )}
      </section>
    </>
  );
}
