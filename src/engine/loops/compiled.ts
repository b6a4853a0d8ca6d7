import { Arena } from './arena.ts';

// Nearly every host has these, but the language's own types do not.
declare const atob: (base64: string) => string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number; maximum: number }) => { readonly buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { readonly exports: object };
};

const pageBytes = 2 ** 16;

/** Below `fromBytes`, setting up WebAssembly's memory costs more than it saves. `spareBytes` is for aligning arrays. */
export const arenaLimits = { fromBytes: 2 ** 18, spareBytes: 2 ** 17 };

/**
 * Returns a maker of arenas for some loops and their compiled form. The size must be enough for all that an arena ever
 * holds at once, copies for loops included: growing the memory would slow down every typed array of the thread.
 */
export function arenasOf<Loops>(loops: Loops, base64: string): (bytes: number) => Arena<Loops> {
  const plain = new Arena(loops);
  let module: object | undefined;
  return (bytes) => {
    if (bytes < arenaLimits.fromBytes) return plain;
    try {
      module ??= new WebAssembly.Module(bytesOf(atob(base64)));
      const size = bytes + arenaLimits.spareBytes;
      const pages = Math.ceil(size / pageBytes);
      const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
      const { exports } = new WebAssembly.Instance(module, { env: { memory } });
      return new Arena(exports as Loops, { buffer: memory.buffer, size });
    } catch {
      // The host has no WebAssembly, forbids it, or has no room left for it.
      return plain;
    }
  };
}

function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
