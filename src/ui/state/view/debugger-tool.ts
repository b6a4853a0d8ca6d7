import { create } from 'zustand';

export const toolTitles = {
  breakpoints: 'Breakpoints',
  problems: 'Problems',
  console: 'Console',
  why: 'Why',
  comparison: 'Two runs',
};

export type Tool = keyof typeof toolTitles;

/** The tool that is open under the canvas, if any. */
export const useDebugger = create<{ readonly tool?: Tool }>(() => ({}));

export function showTool(tool: Tool | undefined): void {
  useDebugger.setState({ tool });
}
