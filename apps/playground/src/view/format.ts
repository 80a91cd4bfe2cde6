export const formatCount = (count: number) => count.toLocaleString('en-US');

export function formatValue(value: number, digits = 6): string {
  const isPlain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6);
  const text = isPlain ? String(Number(value.toPrecision(digits))) : value.toExponential(Math.min(2, digits - 1));
  return text.replace(/\.0+e/, 'e').replace('e+', 'e').replaceAll('-', '−');
}
