/** `wanted` if it is free; else the same with the first free number, such as "Box 2". */
export function freeName(wanted: string, taken: ReadonlySet<string>): string {
  if (!taken.has(wanted)) return wanted;
  const stem = wanted.replace(/ \d+$/, '');
  let number = 2;
  while (taken.has(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

export function namesOf(named: Iterable<{ readonly name: string }>): Set<string> {
  return new Set(Array.from(named, ({ name }) => name));
}
