export type UnitSystem = 'metric' | 'us';

const POUND_KG = 0.45359237;
const POUND_FORCE_N = POUND_KG * 9.80665;
const INCH_MM = 25.4;
const FOOT_M = 0.3048;

/** For each of the API's units: the US unit, and its size in that metric unit. All are exact. */
export const US_UNITS: Readonly<Record<string, readonly [name: string, size: number]>> = {
  kW: ['hp', (550 * FOOT_M * POUND_FORCE_N) / 1000],
  Nm: ['lbf·in', (POUND_FORCE_N * INCH_MM) / 1000],
  N: ['lbf', POUND_FORCE_N],
  mm: ['in', INCH_MM],
  kg: ['lb', POUND_KG],
  'm/s': ['ft/min', FOOT_M / 60],
  'm/s²': ['ft/s²', FOOT_M],
  'kg/m': ['lb/ft', POUND_KG / FOOT_M],
  'N/mm': ['lbf/in', POUND_FORCE_N / INCH_MM],
  'W/mm': ['W/in', 1 / INCH_MM],
  'mm/m': ['in/ft', INCH_MM / FOOT_M],
};

/** Shows the API's metric figures in one system of units. */
export class Units {
  constructor(readonly system: UnitSystem) {}

  name(unit: string): string {
    // “580 1/min” is too easily read as 5801.
    return unit === '1/min' ? 'rpm' : (this.other(unit)?.[0] ?? unit);
  }

  converts(unit: string): boolean {
    return this.size(unit) !== 1;
  }

  fromMetric(value: number, unit: string): number {
    return value / this.size(unit);
  }

  /** Twelve digits drop the noise of binary arithmetic: 3 in is 76.2 mm. */
  toMetric(value: number, unit: string): number {
    return this.converts(unit) ? Number((value * this.size(unit)).toPrecision(12)) : value;
  }

  /** A result, rounded for reading. Lengths keep what a fitter can measure. */
  figure(value: number, unit: string, digits = 3): string {
    const shown = this.fromMetric(value, unit);
    if (unit !== 'mm') return rounded(shown, digits);
    const decimals = this.converts(unit) ? 2 : 1;
    return rounded(shown, digits, decimals);
  }

  show(value: number, unit: string | null, digits?: number): string {
    return this.withUnit(this.figure(value, unit ?? '', digits), unit);
  }

  showIfKnown(value: number | null | undefined, unit: string): string | null {
    return value === null || value === undefined ? null : this.show(value, unit);
  }

  /** A figure that someone typed or printed: whole, unless it is the long result of a conversion. */
  given(value: number, unit: string): string {
    const shown = this.fromMetric(value, unit);
    const isShort = Number(shown.toPrecision(10)) === Number(shown.toPrecision(8));
    return String(Number(shown.toPrecision(isShort ? 10 : Math.max(5, wholeDigits(shown)))));
  }

  showGiven(value: number, unit: string | null): string {
    return this.withUnit(this.given(value, unit ?? ''), unit);
  }

  private withUnit(figure: string, unit: string | null): string {
    if (!unit) return figure;
    if (unit === '°') return `${figure}°`;
    const name = unit === 'teeth' && figure === '1' ? 'tooth' : this.name(unit);
    return `${figure} ${name}`.replaceAll(' ', '\u00a0');
  }

  private size(unit: string): number {
    return this.other(unit)?.[1] ?? 1;
  }

  private other(unit: string): readonly [string, number] | undefined {
    return this.system === 'us' ? US_UNITS[unit] : undefined;
  }
}

function wholeDigits(value: number): number {
  return Math.min(21, Math.floor(Math.log10(Math.max(Math.abs(value), 1))) + 1);
}

/** To significant digits, but never coarser than the whole part and `decimals` places. */
export function rounded(value: number, digits = 3, decimals = 0): string {
  const least = Math.abs(value) < 1 ? 0 : wholeDigits(value) + decimals;
  return String(Number(value.toPrecision(Math.max(digits, least))));
}
