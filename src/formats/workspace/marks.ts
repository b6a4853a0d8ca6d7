// How each stored form starts. The first screen loads this file, so it imports nothing.

/** Of files, links, and the graphs and steps that a browser stores. Version 2 only adds settings, so 1 is read as it is. */
export const WORKSPACE_VERSION = 2;

export const FILE_MARK = 'superstep-workspace ';
export const PART_MARK = 'superstep-part ';
export const LINK_MARK = '#workspace=';
export const FILE_EXTENSION = '.superstep';

/** By its first bytes, or by its name, so that a damaged one is not taken for an edge list. */
export async function isWorkspaceFile(file: Blob, name: string): Promise<boolean> {
  if (name.toLowerCase().endsWith(FILE_EXTENSION)) return true;
  const start = await file
    .slice(0, FILE_MARK.length)
    .text()
    .catch(() => '');
  return start === FILE_MARK;
}
