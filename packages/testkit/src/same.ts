/** Whether two pieces of plain data are equal, with NaN equal to itself. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b);
  const [left, right] = [Object.entries(a), Object.entries(b)];
  return (
    left.length === right.length && left.every(([key, item], i) => key === right[i][0] && isSame(item, right[i][1]))
  );
}
