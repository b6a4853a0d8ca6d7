// This is apart from `table-folder.ts` because the app's first screen needs it, and loads no reader.

export const PARTITION = /^([^=]+)=(.*)$/;
export const DELTA_LOG = '_delta_log';

/** Whether a subfolder belongs to the table in its folder, so that whoever lists the files has to look inside. */
export function belongsToTable(folder: string): boolean {
  return PARTITION.test(folder) || [DELTA_LOG, '.hoodie', 'metadata'].includes(folder);
}
