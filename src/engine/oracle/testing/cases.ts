import { algorithmCases } from './algorithm-cases.ts';
import type { Cases } from './fixture.ts';
import { graphCases } from './graph-cases.ts';
import { messageCases } from './message-cases.ts';
import { placementCases } from './placement-cases.ts';
import { tableCases } from './table-cases.ts';

/** What runs on every recorded graph. */
export const fixtureCases: Cases = {
  ...placementCases,
  ...graphCases,
  ...messageCases,
  ...tableCases,
  ...algorithmCases,
};
