import * as loops from './all.ts';
import type { Arena } from './arena.ts';
import { binary } from './binary.ts';
import { Arenas } from './compiled.ts';

export type EngineArena = Arena<typeof loops>;

export const engineArenas = new Arenas(loops, binary);
export const { arenaFor, heap } = engineArenas;
