import { FolderOpen } from 'lucide-react';
import { type ReactElement, useEffect, useId, useRef, useState } from 'react';
import { counted, messageOf } from '../../kit/text.ts';
import { showLessonList } from '../../state/view/lesson-mode.ts';
import { type Entry, fetchCatalogue } from './catalogue.ts';
import { type Lesson, readLesson, scriptsOf } from './lesson-file.ts';
import { startLesson } from './lesson-store.ts';
import '../../kit/dialog.css';
import './lessons.css';

function Unreadable({ file, problem }: Entry): ReactElement {
  return (
    <p role="alert" className="problem">
      {`Could not open ${file}.\n${problem}`}
    </p>
  );
}

function Catalogue(): ReactElement {
  const [entries, setEntries] = useState<readonly Entry[]>();
  useEffect(() => void fetchCatalogue().then(setEntries), []);
  if (!entries) return <progress aria-label="Loading the lessons" />;
  return (
    <ol className="lesson-list">
      {entries.map(({ file, lesson, problem }) => (
        <li key={file}>
          {lesson ? (
            <button type="button" onClick={() => startLesson(lesson)}>
              <strong>{lesson.title}</strong> <span className="hint">{lesson.summary}</span>
            </button>
          ) : (
            <Unreadable file={file} problem={problem} />
          )}
        </li>
      ))}
    </ol>
  );
}

/** A file's scripts are somebody else's code, so they are shown before any of them runs. */
function Preview({ lesson }: { readonly lesson: Lesson }): ReactElement {
  const scripts = scriptsOf(lesson);
  return (
    <div className="lesson-preview">
      <h3>{lesson.title}</h3>
      <p>{lesson.summary}</p>
      <p className="hint">
        {scripts.length === 0
          ? 'It has no code of its own, and runs only built-in algorithms.'
          : `It has ${counted(scripts.length, 'script')}, which will run in this browser. Start it only if you trust the code.`}
      </p>
      {scripts.map((script) => (
        <pre key={script}>{script}</pre>
      ))}
    </div>
  );
}

async function readFile(file: File): Promise<Entry> {
  try {
    return { file: file.name, lesson: readLesson(await file.text()) };
  } catch (error) {
    return { file: file.name, problem: messageOf(error) };
  }
}

export default function LessonsDialog(): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  const [opened, setOpened] = useState<Entry>();
  const lesson = opened?.lesson;
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} className="dialog lessons-dialog" aria-labelledby={id} onClose={() => showLessonList(false)}>
      <h2 id={id}>Lessons</h2>
      <p className="hint">
        You predict a step, and then the engine takes it. Your own graph and script come back when you leave.
      </p>
      {lesson ? <Preview lesson={lesson} /> : <Catalogue />}
      {opened?.problem && <Unreadable {...opened} />}
      <footer>
        <label className="button">
          <FolderOpen size={15} aria-hidden />
          Open a lesson file
          <input
            type="file"
            accept=".json"
            className="visually-hidden"
            onChange={({ target }) => {
              const file = target.files?.[0];
              if (file) void readFile(file).then(setOpened);
              // Lets the same file be opened again once it is corrected.
              target.value = '';
            }}
          />
        </label>
        <button type="button" onClick={() => dialog.current?.close()}>
          Close
        </button>
        {lesson && (
          <button type="button" className="primary" onClick={() => startLesson(lesson)}>
            Start this lesson
          </button>
        )}
      </footer>
    </dialog>
  );
}
