/** Writes 12,000 as 12K, for where there is little room. */
export const compact = new Intl.NumberFormat('en-US', { notation: 'compact' });
