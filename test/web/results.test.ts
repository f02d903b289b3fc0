import { comparisonText } from '../../src/web/configurator/results/comparison.js';
import { percent } from '../../src/web/configurator/results/figures.js';
import { remarksOf } from '../../src/web/configurator/results/remarks.js';
import { Units } from '../../src/web/configurator/units.js';

const plain = (text: string) => text.replaceAll('\u00a0', ' ');

test('what is both a concern and a notice is said once, as a concern', () => {
  expect(
    remarksOf({
      concerns: [
        { code: 'WIDER_THAN_PULLEY', message: 'Wide.' },
        { code: 'SPECIAL_LENGTH', message: 'On request.' },
        { code: 'LONGER_THAN_ASKED', message: '3 % longer.' },
        { code: 'SHORT_JOINT', message: 'Weak.' },
      ],
      notices: [
        { code: 'BELT_LENGTH_ROUNDED', message: '30 mm longer.' },
        { code: 'LOW_PRETENSION', message: 'Slack.' },
        { code: 'LENGTH_ON_REQUEST', message: 'On request.' },
        { code: 'WIDER_THAN_PULLEY', message: 'Wide.' },
      ],
    }),
  ).toEqual({
    concerns: ['Wide.', 'On request.', '30 mm longer.', 'Weak.'].map((message) =>
      expect.objectContaining({ message }),
    ),
    notices: [{ code: 'LOW_PRETENSION', message: 'Slack.' }],
  });
});

test.each([
  [400, 500, 'AT_MOST', true, '400 ≤ 500 N'],
  [500.01, 500, 'AT_MOST', false, '500.01 > 500 N'],
  [499.99, 500, 'AT_LEAST', false, '499.99 < 500 N'],
  [17, 16, null, false, '17 N'],
  [null, null, null, true, 'available'],
  [null, null, null, false, ''],
] as const)(
  'a check of %s against %s (%s, %s) reads "%s"',
  (actual, limit, bound, passed, text) => {
    const check = { subject: 'load', actual, limit, bound, passed, unit: 'N' };
    expect(plain(comparisonText(check, new Units('metric')))).toBe(text);
  },
);

test('in US units the limit of a check is rounded to its safe side', () => {
  const reads = (actual, bound, limit) =>
    plain(
      comparisonText(
        { subject: '', actual, bound, limit, unit: 'mm', passed: true },
        new Units('us'),
      ),
    );
  // 24 mm is 0.944882 in, and 60 mm is 2.362205 in.
  expect(reads(20, 'AT_MOST', 24)).toBe('0.7874 ≤ 0.9448 in');
  expect(reads(60, 'AT_LEAST', 60.00000000000001)).toBe('2.363 ≥ 2.363 in');
});

test.each([
  [0.9996, '100 %'],
  [1.0001, '100.1 %'],
  [1.366, '137 %'],
])('a utilisation of %s reads %s, so that no overload passes for a full load', (share, text) => {
  expect(plain(percent(share))).toBe(text);
});
