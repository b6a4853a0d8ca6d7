/** The name, or else `name_2` and so on. The one that is returned joins `taken`. */
export function freeName(wanted: string, taken: Set<string>, notes?: { push(note: string): void }): string {
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted}_${copy}`;
  taken.add(name);
  if (name !== wanted) notes?.push(`A column is kept as "${name}", since "${wanted}" is taken.`);
  return name;
}
