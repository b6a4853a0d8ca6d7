// Completion, hover and diagnostics for CodeMirror, answered by the language worker.
import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import { linter, lintGutter, nextDiagnostic, openLintPanel } from '@codemirror/lint';
import type { Extension } from '@codemirror/state';
import { hoverTooltip, keymap } from '@codemirror/view';
import { type Remote, wrap } from 'comlink';
import type { ScriptService, SymbolInfo } from './script-service.ts';

const icons: Readonly<Record<string, string>> = { const: 'constant', alias: 'type', string: 'text' };
const shownKinds = ['class', 'function', 'interface', 'keyword', 'method', 'property', 'type'];

let started: Remote<ScriptService> | undefined;

function service(): Remote<ScriptService> {
  started ??= wrap(new Worker(new URL('./language-worker.ts', import.meta.url), { type: 'module' }));
  return started;
}

function render({ signature, documentation }: SymbolInfo): HTMLElement {
  const box = Object.assign(document.createElement('div'), { className: 'symbol-info' });
  box.append(Object.assign(document.createElement('code'), { textContent: signature }), documentation);
  return box;
}

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  if (!explicit && !context.matchBefore(/[A-Za-z_$][\w$]*$|[^\d.]\.$|['"]$/)) return null;
  const source = state.doc.toString();
  const suggestions = await service().complete(source, pos);
  return {
    from: context.matchBefore(/[\w$]*/)?.from ?? pos,
    validFor: /^[\w$]*$/,
    options: suggestions.map(({ name, kind, isNear }) => ({
      label: name,
      type: shownKinds.includes(kind) ? kind : (icons[kind] ?? 'variable'),
      boost: isNear ? 1 : 0,
      info: async () => {
        const info = await service().describeSuggestion(source, pos, name);
        return info ? render(info) : null;
      },
    })),
  };
}

export function typescriptSupport(): Extension {
  return [
    autocompletion({ override: [complete] }),
    linter(
      async ({ state }) => {
        const found = await service().diagnose(state.doc.toString());
        return found.map((diagnostic) => ({ ...diagnostic, severity: 'error' }));
      },
      { delay: 400 },
    ),
    lintGutter(),
    hoverTooltip(async ({ state }, position) => {
      const info = await service().hover(state.doc.toString(), position);
      return info ? { pos: info.from, end: info.to, above: true, create: () => ({ dom: render(info) }) } : null;
    }),
    keymap.of([
      { key: 'F2', run: nextDiagnostic },
      { key: 'Mod-Shift-m', run: openLintPanel, preventDefault: true },
    ]),
  ];
}
