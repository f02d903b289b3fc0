import fc from 'fast-check';
import { ticksTo } from '../../src/web/configurator/drawings/ticks.js';
import { readNumber } from '../../src/web/configurator/question/numbers.js';
import { Units } from '../../src/web/configurator/units.js';

const SEED = { seed: 1 };
const [metric, us] = [new Units('metric'), new Units('us')];

describe('typed numbers', () => {
  test.each([
    ['1.5', 1.5],
    ['1,5', 1.5],
    [' ,5 ', 0.5],
    ['12,', 12],
    ['0,125', 0.125],
    ['1234,567', 1234.567],
    ['1,5000', 1.5],
    ['−3', -3],
    ['2e3', 2000],
    ['1 500', 1500],
    ["1'500.25", 1500.25],
    ['1,500.5', 1500.5],
    ['1.500,5', 1500.5],
    ['1,000,000', 1e6],
  ])('"%s" is %d', (text, value) => {
    expect(readNumber(text)).toEqual({ value, others: [] });
  });

  test.each(['', '.', '1,5,5', '1 5', '1.500.5', '0x10', 'Infinity', '1e999', '2 hp', '1/2'])(
    '"%s" is no number',
    (text) => {
      expect(readNumber(text)).toEqual({ value: null, others: [] });
    },
  );

  test('three digits after one mark have two readings', () => {
    expect(readNumber('1,500')).toEqual({ value: null, others: [1.5, 1500] });
    expect(readNumber('1.500')).toEqual({ value: 1.5, others: [1500] });
  });

  test('whatever the page writes, it reads back', () => {
    const numbers = fc.double({ min: 1e-12, max: 1e24, noNaN: true });
    fc.assert(
      fc.property(numbers, (value) => readNumber(String(value)).value === value),
      SEED,
    );
  });
});

describe('units', () => {
  const SIZES = [
    ['kW', 'hp', 0.7456999],
    ['Nm', 'lbf·in', 0.1129848],
    ['N', 'lbf', 4.448222],
    ['mm', 'in', 25.4],
    ['kg', 'lb', 0.4535924],
    ['m/s', 'ft/min', 0.00508],
    ['m/s²', 'ft/s²', 0.3048],
    ['kg/m', 'lb/ft', 1.488164],
    ['N/mm', 'lbf/in', 0.1751268],
    ['W/mm', 'W/in', 0.03937008],
    ['mm/m', 'in/ft', 83.33333],
  ] as const;

  test.each(SIZES)('%s becomes %s', (unit, name, size) => {
    expect(us.name(unit)).toBe(name);
    expect(us.toMetric(1, unit) / size).toBeCloseTo(1, 6);
    expect(metric.toMetric(1, unit)).toBe(1);
  });

  test('a figure typed in US units comes back from the address as typed', () => {
    const typed = fc.tuple(fc.integer({ min: 1, max: 999_999 }), fc.constantFrom(1, 100, 10_000));
    fc.assert(
      fc.property(typed, fc.constantFrom(...SIZES), ([digits, divisor], [unit]) => {
        expect(us.given(us.toMetric(digits / divisor, unit), unit)).toBe(String(digits / divisor));
      }),
      SEED,
    );
  });

  test.each([
    [1361.304, 'N', '1361 N'],
    [6.8065, 'kW', '6.81 kW'],
    [1234.56, 'mm', '1234.6 mm'],
    [0.45799, 'mm', '0.458 mm'],
    [0, 'N', '0 N'],
    [1, 'teeth', '1 tooth'],
    [580, '1/min', '580 rpm'],
  ])('%d %s is shown as %s', (value, unit, text) => {
    expect(metric.show(value, unit).replace('\u00a0', ' ')).toBe(text);
  });
});

test('an axis of a chart covers its figures in a few steps', () => {
  expect(ticksTo(2900)).toEqual([0, 500, 1000, 1500, 2000, 2500, 3000]);
  fc.assert(
    fc.property(fc.double({ min: 1e-3, max: 1e9, noNaN: true }), (highest) => {
      const ticks = ticksTo(highest);
      return ticks.at(-1)! >= highest * (1 - 1e-9) && ticks.length >= 4 && ticks.length <= 7;
    }),
    SEED,
  );
});
