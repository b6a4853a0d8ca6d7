import { Code } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Program } from '../../../../workers/job.ts';
import { downloadText } from '../../../kit/download.ts';
import { FormDialog } from '../../../kit/FormDialog.tsx';
import { messageOf } from '../../../kit/text.ts';
import { loadProgram, setDraft, useDrafts } from '../../../state/document/drafts.ts';
import { type Pipeline, useGraph } from '../../../state/document/graph.ts';
import { programOf, setProgram, useProgram } from '../../../state/document/program.ts';
import { scriptFilename } from '../../../state/document/script.ts';
import { setTransforms, showTransformProblem } from '../../../state/document/transforms.ts';
import { currentRun } from '../../../state/run/visible-run.ts';
import { arrange } from '../../../state/view/arrangement.ts';
import { transformsScript } from './transforms-script.ts';

/** The last script made here, which can be replaced without asking. */
let generated: string | undefined;

/** If Undo brought the transforms back under their own script, each would be done twice. */
function putBackOnUndo({ transforms }: Pipeline, program: Program, source: string): void {
  const { own } = useDrafts.getState();
  const stop = useGraph.subscribe(({ graph }) => {
    if (graph && !graph.pipeline) return;
    stop();
    if (graph?.pipeline?.transforms !== transforms || useProgram.getState().script?.source !== source) return;
    if (own !== undefined && useDrafts.getState().own === source) setDraft(undefined, own);
    setProgram(program, graph.data);
  });
}

/** The script does the transforms itself, so they come off the graph. Undo brings them back. */
async function show(pipeline: Pipeline): Promise<undefined> {
  const { opened, transforms } = pipeline;
  try {
    const program = programOf(useProgram.getState());
    const last = program.kind === 'algorithm' && currentRun().status !== 'failed' ? program : undefined;
    const source = transformsScript(opened, transforms, last);
    if (!(await setTransforms([]))) return;
    arrange('debug');
    generated = source;
    putBackOnUndo(pipeline, program, source);
    loadProgram({ kind: 'script', source, filename: scriptFilename, params: {} });
  } catch (error) {
    showTransformProblem(messageOf(error));
  }
}

export function ShowAsScript({ pipeline }: { readonly pipeline: Pipeline }): ReactElement {
  const own = useDrafts((drafts) => drafts.own);
  const [asking, setAsking] = useState(false);
  return (
    <>
      <button
        type="button"
        title="Moves the steps into a script in the editor. Undo brings them back."
        disabled={pipeline.transforms.length === 0}
        onClick={() => (own?.trim() && own !== generated ? setAsking(true) : void show(pipeline))}
      >
        <Code size={14} aria-hidden />
        Show as script
      </button>
      {asking && (
        <FormDialog
          title="Replace your script?"
          action="Replace"
          onSubmit={() => show(pipeline)}
          onCancel={() => setAsking(false)}
          onClose={() => setAsking(false)}
        >
          <p>The editor holds a script of your own, and the steps would take its place.</p>
          <button type="button" onClick={() => downloadText(scriptFilename, own ?? '')}>
            Save my script as a file
          </button>
        </FormDialog>
      )}
    </>
  );
}
