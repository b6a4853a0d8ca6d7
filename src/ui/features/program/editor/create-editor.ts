import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { searchKeymap } from '@codemirror/search';
import { EditorView, keymap, lineNumbers, tooltips } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { typescriptSupport } from './language/typescript-support.ts';
import { lineMarks } from './line-marks.ts';
import { wrapping } from './wrapping.ts';

const theme = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: 'inherit' },
  '.cm-content': { caretColor: 'var(--ink)' },
  '.cm-gutters': { border: 'none', background: 'var(--canvas)', color: 'var(--muted)' },
  '.cm-panels, .cm-tooltip': { borderColor: 'var(--control-line)', background: 'var(--panel)', color: 'var(--ink)' },
  '.cm-tooltip': { maxWidth: '38rem', borderRadius: '6px', boxShadow: 'var(--shadow)' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--accent)', color: 'var(--on-accent)' },
  '.cm-button, .cm-textfield': { minHeight: '0', background: 'var(--panel)' },
  '.cm-searchMatch': { background: 'var(--accent-soft)', outline: '1px solid var(--accent)' },
});

/** Tab is left alone, so that the keyboard can leave the editor. */
export function createEditor(parent: HTMLElement, doc: string, onChange: (text: string) => void): EditorView {
  // Ctrl+Enter runs the script, and F8 continues to a breakpoint.
  const editing = defaultKeymap.filter(({ key }) => key !== 'Mod-Enter');
  return new EditorView({
    parent,
    doc,
    extensions: [
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      javascript({ typescript: true }),
      syntaxHighlighting(classHighlighter),
      typescriptSupport(),
      lineMarks,
      theme,
      tooltips({ parent: document.body }),
      keymap.of([...closeBracketsKeymap, ...editing, ...historyKeymap, ...searchKeymap]),
      wrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Script' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && onChange(state.doc.toString())),
    ],
  });
}
