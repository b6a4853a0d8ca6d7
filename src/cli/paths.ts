// What a file's name on the command line may mean besides a file.

/** Standard input or output. */
export const standardStream = '-';

export const isUrl = (text: string): boolean => /^(?:file:\/|[a-z][a-z\d+.-]+:\/\/)/i.test(text);
