// The build replaces this module by its value, because the package would bring all its other colour schemes along.
import { interpolateViridis } from 'd3-scale-chromatic';

export const viridis: readonly string[] = Array.from({ length: 256 }, (_, level) => interpolateViridis(level / 256));
