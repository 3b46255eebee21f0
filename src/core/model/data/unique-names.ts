/** Hands out each name once; a repeat gets a number. */
export function uniqueNames(separator: string): (wanted: string) => string {
  const nextCopy = new Map<string, number>();
  return (wanted) => {
    let name = wanted;
    while (nextCopy.has(name)) {
      const copy = nextCopy.get(wanted) ?? 2;
      nextCopy.set(wanted, copy + 1);
      name = `${wanted}${separator}${copy}`;
    }
    nextCopy.set(name, 2);
    return name;
  };
}
