import { formatOrderCode } from '../../src/catalogue/order-code.js';
import { otherBelt, otherCatalogue, variantRow } from '../support/catalogue.js';

function codeOf(details: object, widthMm: number, lengthMm: number, fabric = null as any) {
  const variants = [{ ...variantRow('FLEX', 12), orderName: 'LINE', ...details }];
  const fabrics = [{ fabric: 'BACK', orderCode: 'NB' }];
  const [offer] = otherCatalogue(2.5, [otherBelt({ variants, fabrics } as any)]).offers;
  return formatOrderCode(offer!, widthMm, lengthMm, fabric);
}

test('an order name alone gives the default code, and no name gives none', () => {
  expect(codeOf({}, 32, 3200)).toBe('LINE 32 OTHER/3200-ST');
  expect(codeOf({}, 32, 3200, 'BOTH_SIDES')).toBe('LINE 32 OTHER/3200-ST-PAZ/PAR');
  expect(codeOf({ variant: 'V_SHORT_JOINT' }, 32, 500)).toBe('LINE 32 OTHER/500-ST (short joint)');
  expect(codeOf({ orderName: null }, 32, 3200)).toBeNull();
});

test.each([
  ['{width:comma} T2,5/{length:comma}', 4.5, 177.5, null, '4,5 T2,5/177,5'],
  ['{width} M/{length:floor} z{teeth}', 6, 177.5, null, '6 M/177 z71'],
  ['{width}/{length:floor}', 6, 0.7 * 3 * 100, null, '6/210'],
  ['{length:inch10} H {width:inch100}', 50.8, 1905, null, '750 H 200'],
  ['{width}/{length}[ {fabric}]', 10, 500, null, '10/500'],
  ['{width}/{length}[ {fabric}]', 10, 500, 'TOOTH_SIDE', '10/500 PAZ'],
  ['{width}/{length}[ {fabric}]', 10, 500, 'BACK', '10/500 NB'],
  ['{width}/{length}', 10, 500, 'BACK', '10/500 (fabric NB)'],
])('%s writes %d by %d mm with fabric %s as %s', (orderCodeFormat, width, length, fabric, code) => {
  expect(codeOf({ orderCodeFormat }, width, length, fabric)).toBe(code);
});

test('inch widths are written as the trade does', () => {
  const widths = [3.2, 4.8, 6.35, 6.4, 7.9, 9.5, 9.525, 12.7, 19.1, 101.6];
  const codes = widths.map((width) => codeOf({ orderCodeFormat: '{width:inch100}' }, width, 500));
  expect(codes.join(' ')).toBe('012 019 025 025 031 037 037 050 075 400');
});

test('a fabric is named even where its brackets are dropped', () => {
  const details = { orderName: null, orderCodeFormat: '{width}/{length}[ {name} {fabric}]' };
  expect(codeOf(details, 10, 500, 'BACK')).toBe('10/500 (fabric NB)');
});

test("a line's name is never read as a format", () => {
  expect(codeOf({ orderName: '[{width}] $&' }, 10, 500)).toBe('[{width}] $& 10 OTHER/500-ST');
});
