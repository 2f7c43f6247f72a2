/** Cuts the middle out of a long name: columns and features differ most at their ends. */
export function shorten(name: string, letters: number): string {
  if (name.length <= letters) return name;
  const start = Math.floor(letters * 0.4);
  return `${name.slice(0, start)}…${name.slice(start + 1 - letters)}`;
}
