import type { Picture } from './picture.ts';

/** In a smaller graph, every vertex has its name and its value beside it. */
const fewestVertices = 21;

/**
 * For each colour of the run's groups, the place of its best-connected vertex, whose name says more of the group than
 * its label does. There are none while the labels are still changing.
 */
export function centralMembers({
  drawing: { degrees },
  looks,
  scale,
  columns,
  byPartition,
  isInOverview,
  hasIdsAsValues,
}: Picture): Map<string, number> {
  const central = new Map<string, number>();
  const isAtRest = looks.every(({ state }) => state === 'still');
  if (
    scale?.kind !== 'groups' ||
    !hasIdsAsValues ||
    columns.colour ||
    byPartition ||
    isInOverview ||
    !isAtRest ||
    looks.length < fewestVertices
  )
    return central;
  for (const { fill } of scale.groups) {
    const members = [...looks.keys()].filter((place) => looks[place].fill === fill);
    if (members.length > 1) central.set(fill, members.sort((a, b) => degrees[b] - degrees[a])[0]);
  }
  return central;
}
