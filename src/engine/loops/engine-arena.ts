import * as loops from './all.ts';
import type { Arena } from './arena.ts';
import { binary } from './binary.ts';
import { arenasOf } from './compiled.ts';

export type EngineArena = Arena<typeof loops>;

export const arenaFor: (bytes: number) => EngineArena = arenasOf(loops, binary);

/** Ordinary arrays, and the loops as JavaScript. */
export const heap: EngineArena = arenaFor(-1);
