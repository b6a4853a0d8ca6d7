// The two globals that the engine needs. Every JavaScript host has them, but the language's own types do not.
declare const performance: { now(): number };
declare const console: { warn(message: string): void };

export function now(): number {
  return performance.now();
}

export function warnOnConsole(message: string): void {
  console.warn(`superstep: ${message}`);
}
