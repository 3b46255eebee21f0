/** The families of a font stack in their order, without quotes. */
export function familiesOf(stack: string | string[]): string[] {
  return [stack]
    .flat()
    .flatMap((entry) => entry.split(','))
    .map((family) => family.trim().replace(/^(["'])(.*)\1$/, '$2'))
    .filter((family) => family !== '');
}
