import type { EditorView } from '@codemirror/view';
import { Download, Play, Square } from 'lucide-react';
import { type ReactElement, use, useEffect, useMemo, useRef, useState } from 'react';
import { downloadText } from '../../../kit/download.ts';
import { IconButton } from '../../../kit/IconButton.tsx';
import { whenResized } from '../../../kit/when-resized.ts';
import { draftOf, runDraft, setDraft, useDrafts } from '../../../state/document/drafts.ts';
import { examples } from '../../../state/document/examples.ts';
import { type Script, scriptFilename } from '../../../state/document/script.ts';
import { useMoment } from '../../../state/run/moment.ts';
import { cancelRun } from '../../../state/run/run.ts';
import { useRun } from '../../../state/run/visible-run.ts';
import { listingOf } from './built-in-sources.ts';
import { createEditor } from './create-editor.ts';
import { markLines } from './line-marks.ts';
import { outlineOf, parseSource } from './outline.ts';
import { useRunningLines } from './use-running-lines.ts';
import './code.css';

function Toolbar({ script, draft }: { readonly script: Script; readonly draft: string }): ReactElement {
  const running = useRun(({ status }) => status === 'running');
  const original = script.copyOf && listingOf(script.copyOf);
  const starts = original ? [{ title: 'The built-in', source: use(original).source }] : examples;
  return (
    <div className="editor-toolbar">
      <button type="button" className="primary" title="Run (Ctrl+Enter)" onClick={runDraft}>
        <Play size={13} aria-hidden />
        Run
      </button>
      <button type="button" disabled={!running} onClick={cancelRun}>
        <Square size={12} aria-hidden />
        Stop
      </button>
      <span className="hint">{draft !== script.source && 'Edited since the run'}</span>
      <select
        aria-label="Start again from"
        title="Replaces the text. Ctrl+Z in the editor brings it back."
        value=""
        onChange={({ target }) => setDraft(script.copyOf, starts[Number(target.value)].source)}
      >
        <option value="">Start from…</option>
        {starts.map(({ title }, place) => (
          <option key={title} value={place}>
            {title}
          </option>
        ))}
      </select>
      <IconButton icon={Download} label="Download the script" onClick={() => downloadText(scriptFilename, draft)} />
    </div>
  );
}

/** Edits the draft of the running script. The run's marks show only while the two are the same text. */
export default function ScriptEditor({ script }: { readonly script: Script }): ReactElement {
  const { copyOf } = script;
  const draft = useDrafts((drafts) => draftOf(drafts, copyOf)) ?? script.source;
  const failure = useRun(({ recording }) => recording?.failure);
  const running = useRunningLines(useMemo(() => outlineOf(parseSource(script.source)), [script.source]));
  const isLast = useMoment()?.last;
  const host = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  const [firstText] = useState(draft);

  useEffect(() => {
    if (!host.current) return undefined;
    const created = createEditor(host.current, firstText, (text) => setDraft(copyOf, text));
    setView(created);
    return () => created.destroy();
  }, [copyOf, firstText]);

  useEffect(() => {
    const replaceText = (): void => {
      const text = draftOf(useDrafts.getState(), copyOf);
      if (!view || text === undefined || text === view.state.doc.toString()) return;
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
    };
    replaceText();
    return useDrafts.subscribe(replaceText);
  }, [view, copyOf]);

  const isCurrent = draft === script.source;
  useEffect(() => {
    if (!view) return undefined;
    const line = failure?.place.line;
    const failed = failure && line ? { line, message: failure.message.replace(/^.*?, line \d+: /, '') } : undefined;
    const marks = isCurrent ? { running: failed && isLast ? [] : running, failed } : { running: [] };
    return whenResized(view.dom, () => markLines(view, marks));
  }, [view, isCurrent, isLast, running, failure]);

  return (
    <>
      <Toolbar script={script} draft={draft} />
      <div className="code-pane">
        <div ref={host} className="code" />
      </div>
    </>
  );
}
