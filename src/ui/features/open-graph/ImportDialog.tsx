import { type ReactElement, useCallback, useState } from 'react';
import type { Question, ReadSettings } from '../../../formats/read/read-options.ts';
import { routineNotes } from '../../../formats/read/routine-notes.ts';
import { type FileRequest, fileJob } from '../../../workers/browser/load.ts';
import { FileButton } from '../../kit/FileButton.tsx';
import { FormDialog } from '../../kit/FormDialog.tsx';
import { counted } from '../../kit/text.ts';
import { useWork } from '../../kit/use-work.ts';
import { sourceOf } from '../../state/document/file-sources.ts';
import { cancelLoading, type Import, openGraph, review, useGraph } from '../../state/document/graph.ts';
import { ImportSettings } from './ImportSettings.tsx';
import { PreviewRows } from './PreviewRows.tsx';
import { BadLines } from './ReadReport.tsx';
import { ReadWarnings } from './ReadWarnings.tsx';
import './import.css';

/** Of two files opened together, the one that does not hold the edges is the vertex table. */
function answered(request: FileRequest, question: Question, answer: ReadSettings): FileRequest {
  const { edges } = request;
  const isPair = 'parts' in edges && edges.parts.length === 2 && answer.entry !== undefined;
  const others = isPair ? edges.parts.filter(({ name }) => name !== answer.entry) : [];
  const vertices = isPair ? (others.length === 1 ? others[0] : undefined) : request.vertices;
  // What was said of one file's columns does not hold for another.
  const earlier =
    answer.entry !== undefined ? {} : answer.sheet !== undefined ? { entry: request.options?.entry } : request.options;
  const otherAnswers = question.choices.flatMap(({ options }) => Object.keys(options).map((name) => [name, undefined]));
  return { ...request, vertices, options: { ...earlier, ...Object.fromEntries(otherAnswers), ...answer } };
}

export default function ImportDialog({ request: first, origin }: Import): ReactElement {
  const [request, setRequest] = useState(first);
  // An answered question stays, so that the answer can be changed.
  const [asked, setAsked] = useState<readonly Question[]>([]);
  const steps = useGraph((state) => state.graph?.pipeline?.transforms.length ?? 0);
  const work = useCallback((signal: AbortSignal) => fileJob(signal, 'preview', request), [request]);
  const { value: preview, problem: failure, busy } = useWork(work);
  const settings = request.options ?? {};
  const open = preview?.question;
  const questions = open && !asked.some(({ about }) => about === open.about) ? [...asked, open] : asked;
  const problem = failure ?? preview?.problem;
  const isChosen = (options: ReadSettings): boolean =>
    Object.entries(options).every(([name, value]) => settings[name as keyof ReadSettings] === value);

  return (
    <FormDialog
      title={`Import ${origin.title}`}
      action="Open"
      className="import-dialog"
      disabled={open !== undefined}
      onSubmit={() => openGraph(request, origin)}
      onCancel={cancelLoading}
      onClose={() => review(undefined)}
    >
      {questions.map((question, place) => (
        <fieldset key={question.about} className="question">
          <legend>{question.text}</legend>
          {question.choices.map(({ label, options }, rank) => (
            <button
              key={JSON.stringify(options)}
              type="button"
              // biome-ignore lint/a11y/noAutofocus: the question arrives after the dialog has opened, and waits for an answer.
              autoFocus={rank === 0}
              aria-pressed={isChosen(options)}
              onClick={() => {
                setAsked(questions.slice(0, place + 1));
                setRequest(answered(request, question, options));
              }}
            >
              {label}
            </button>
          ))}
        </fieldset>
      ))}
      {preview && (
        <ImportSettings
          preview={preview}
          settings={settings}
          onChange={(changes) => setRequest({ ...request, options: { ...settings, ...changes } })}
        />
      )}
      <div className="preview" aria-busy={busy}>
        {!preview && busy && <progress aria-label="Reading the start of the file" />}
        {preview && preview.rows.length > 0 && <PreviewRows preview={preview} />}
        {problem && (
          <p role="alert" className="problem">
            {problem}
          </p>
        )}
        {preview && preview.badLines.length > 0 && (
          <div className={settings.skipBadLines ? 'hint' : 'problem'}>
            {settings.skipBadLines
              ? 'These lines are skipped:'
              : 'These lines stop the reading, unless bad lines are skipped:'}
            <BadLines lines={preview.badLines} label="Bad lines" />
          </div>
        )}
        <ReadWarnings warnings={preview?.warnings} />
        <p className="hint">{preview && routineNotes(preview).join(' ')}</p>
      </div>
      <div className="import-checks">
        <FileButton onFiles={([file]) => setRequest({ ...request, vertices: sourceOf(file) })}>
          Add a vertex table
        </FileButton>
        {request.vertices && (
          <span>
            {request.vertices.name} is joined by id.{' '}
            <button type="button" className="link" onClick={() => setRequest({ ...request, vertices: undefined })}>
              Leave it out
            </button>
          </span>
        )}
        {steps > 0 && (
          <span className="hint">It opens as a new workspace. The open one keeps its {counted(steps, 'step')}.</span>
        )}
      </div>
    </FormDialog>
  );
}
