import * as loops from './all.ts';
import type { Arena } from './arena.ts';
import { Arenas } from './arenas.ts';
import { binary } from './binary.ts';

export type EngineArena = Arena<typeof loops>;

export const engineArenas = new Arenas(loops, binary);
export const { arenaFor, heap } = engineArenas;
