const RADIAN = Math.PI / 180;

/** Works a line of a calculation sheet out as a reader with a calculator would. */
export function evaluate(numbers: string, table: (speed: number) => number | null): number {
  const script = numbers
    .replace('6·10⁷', '6e7')
    .replaceAll('·', '*')
    .replaceAll('−', '-')
    .replaceAll('²', '**2')
    .replace(/\|(.*)\|/, 'abs($1)')
    .replace(/⌊(.*)⌋/, 'floor($1 + 1e-9)');
  const { min, max, abs, floor, sqrt, PI } = Math;
  const names = {
    ...{ table, min, max, abs, floor, sqrt, π: PI },
    sin: (angle: number) => Math.sin(angle * RADIAN),
    cos: (angle: number) => Math.cos(angle * RADIAN),
    asin: (sine: number) => Math.asin(sine) / RADIAN,
  };
  const body = `return ${script.replaceAll('√', 'sqrt')}`;
  return new Function(...Object.keys(names), body)(...Object.values(names));
}
