// Moves code out of the settings, where it would run, and back. Every setting that holds code must be named here.
import type { HeldCode, Settings } from './settings.ts';

type Drafts = Settings['drafts'];

export interface Listing {
  readonly title: string;
  readonly source: string;
}

/** What runs in place of held code. */
const standIn = { program: { kind: 'algorithm', name: 'degrees', params: {} }, strategy: 'EdgePartition2D' } as const;

function draftEntries({ own, copies }: Drafts): [string | undefined, string][] {
  return [...(own === undefined ? [] : [[undefined, own] as [undefined, string]]), ...Object.entries(copies)];
}

/** Every text that approval would let run. */
export function listingsOf({ script, drafts, checks, partitionFunction }: HeldCode): Listing[] {
  const unrun = draftEntries(drafts).filter(([, source]) => source !== script?.source);
  return [
    ...(script ? [{ title: 'Script', source: script.source }] : []),
    ...unrun.map(([name, source]) => ({ title: name === undefined ? 'Draft' : `Draft of ${name}`, source })),
    ...checks.map(({ kind, on, condition }) => ({
      title: `${kind === 'invariant' ? 'Invariant' : 'Breakpoint'} on a ${on}`,
      source: condition,
    })),
    ...(partitionFunction ? [{ title: 'Partition function', source: partitionFunction.source }] : []),
  ];
}

export function holdCode(settings: Settings): Settings {
  const { program, drafts, breakpoints, colouring, position } = settings;
  const { ownSource: source, ...partitioning } = settings.partitioning;
  const script = program.kind === 'script' ? program : undefined;
  const inUse = partitioning.strategy === 'own';
  const code: HeldCode = {
    script,
    drafts,
    checks: breakpoints.filter((breakpoint) => 'condition' in breakpoint),
    partitionFunction: source === undefined ? undefined : { source, inUse },
    colouring,
    position,
  };
  return {
    ...settings,
    ...(script && { program: standIn.program, colouring: {}, position: { step: 0, phase: 0 } }),
    drafts: { copies: {} },
    breakpoints: breakpoints.filter((breakpoint) => !('condition' in breakpoint)),
    partitioning: inUse ? { ...partitioning, strategy: standIn.strategy } : partitioning,
    held: [code, ...settings.held].filter((held) => listingsOf(held).length > 0),
  };
}

function merged(under: Drafts, over: Drafts): Drafts {
  return { own: over.own ?? under.own, copies: { ...under.copies, ...over.copies } };
}

/** The editor needs a draft of the script that runs. */
function draftsOf({ script, drafts }: HeldCode): Drafts {
  if (!script) return drafts;
  const { source, copyOf } = script;
  return merged(copyOf === undefined ? { own: source, copies: {} } : { copies: { [copyOf]: source } }, drafts);
}

/** Approves the first of the held code. */
export function releaseCode(settings: Settings): Settings {
  const [code, ...held] = settings.held;
  const { script, checks, partitionFunction, colouring, position } = code;
  return {
    ...settings,
    ...(script && { program: script, colouring, position }),
    drafts: merged(settings.drafts, draftsOf(code)),
    breakpoints: [...settings.breakpoints, ...checks],
    partitioning: {
      ...settings.partitioning,
      ...(partitionFunction && { ownSource: partitionFunction.source }),
      ...(partitionFunction?.inUse && { strategy: 'own' }),
    },
    held,
  };
}

/** Whether code of `before` is gone from `after`. */
export function losesCode(before: Settings, after: Settings): boolean {
  const sources = ({ drafts, partitioning }: Settings): (string | undefined)[] => [
    ...draftEntries(drafts).map(([, source]) => source),
    partitioning.ownSource,
  ];
  const kept = sources(after);
  return sources(before).some((source) => source !== undefined && !kept.includes(source));
}
