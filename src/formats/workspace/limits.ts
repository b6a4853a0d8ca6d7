const MB = 2 ** 20;

/** docs/workspaces.md states each of these. Bytes are counted before compression. A release may only raise them. */
export const WORKSPACE_LIMITS = {
  /** A graph, or a list of steps, in the browser's storage. */
  storedBytes: 256 * MB,
  fileBytes: 1024 * MB,
  linkBytes: 4 * MB,
  /** After the `#`. Browsers take more, but mail and chat programs cut it off. */
  linkCharacters: 32_000,
} as const;
