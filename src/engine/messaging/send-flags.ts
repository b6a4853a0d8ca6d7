/** The bits that the scan loop, the cursor and the trace share. Specialised loops get them through their helpers. */
export const sendFlags = {
  /** In a listener's marks. An edge is listened to if both of its ends are drawn. */
  DRAWN_BIT: 1,
  /** In a listener's marks. An edge is listened to if either of its ends is watched. */
  WATCHED_BIT: 2,
  /** In a cursor's `flags`. The listener must see the messages on the current edge. */
  LISTENED_TO: 1,
  /** In a cursor's `flags`. Numbers cannot be combined straight in the outbox's column, and take the general path. */
  GENERAL_PATH: 2,
} as const;

/** The two marks that a vertex can have. A watched vertex counts as drawn too. */
export const DRAWN = sendFlags.DRAWN_BIT;
export const WATCHED = sendFlags.DRAWN_BIT | sendFlags.WATCHED_BIT;

/** The rule that the scan loop applies to the marks of an edge's ends, for listeners that wrap another. */
export function isListenedTo(a: number | undefined, b: number | undefined): boolean {
  return Boolean(a && b) || a === WATCHED || b === WATCHED;
}
