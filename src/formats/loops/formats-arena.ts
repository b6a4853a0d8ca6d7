import type { Arena } from '../../engine/wasm/arena.ts';
import { Arenas } from '../../engine/wasm/arenas.ts';
import * as loops from './all.ts';
import { binary } from './binary.ts';

export type FormatsArena = Arena<typeof loops>;

export const { arenaFor } = new Arenas(loops, binary);
