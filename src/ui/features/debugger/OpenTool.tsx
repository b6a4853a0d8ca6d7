import type { ComponentType, ReactElement } from 'react';
import { type Tool, toolTitles } from '../../state/view/debugger-tool.ts';
import { BreakpointsTool } from './BreakpointsTool.tsx';
import { ConsoleTool } from './ConsoleTool.tsx';
import { ComparisonTool } from './comparison/ComparisonTool.tsx';
import { ProblemsTool } from './ProblemsTool.tsx';
import { WhyTool } from './WhyTool.tsx';

const contents: Readonly<Record<Tool, ComponentType>> = {
  breakpoints: BreakpointsTool,
  problems: ProblemsTool,
  console: ConsoleTool,
  why: WhyTool,
  comparison: ComparisonTool,
};

export default function OpenTool({ name }: { readonly name: Tool }): ReactElement {
  const Content = contents[name];
  return (
    <section key={name} className="tool" aria-label={toolTitles[name]}>
      <Content />
    </section>
  );
}
