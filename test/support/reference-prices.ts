// What a design costs, from the stored rows alone. See reference.ts.
import { diameter, sum } from './reference.js';

/** The made-up prices have three decimal places, and their pitches none. */
const thousandths = (amount: string | null) => BigInt(Math.round(1000 * Number(amount ?? 0)));

function beltCents(data, { fabric }, size, length: number): number {
  const list = data.beltPrices.find(({ code }) => code === size.belt.code);
  const rows = list.prices.filter((row) => row.variant === size.variant && row.widthMm === size.b);
  const row =
    rows.find(({ lengthMm }) => lengthMm === length) ?? rows.find(({ lengthMm }) => !lengthMm);
  const percent = fabric ? list.surcharges.find((each) => each.fabric === fabric)?.percent : '0';
  if (!(row?.perMetre ?? row?.perPiece) || !percent) return Infinity;
  const plain = thousandths(row.perMetre) * BigInt(length) + thousandths(row.perPiece) * 1000n;
  return Number((plain * (100_000n + thousandths(percent)) + 500_000_000n) / 1_000_000_000n);
}

function pulleyCents(data, { profile, b, t }, [z, , shaft]): number {
  const suiting = profile.pulleyArticles.filter((row) => row.teeth === z && row.beltWidthMm >= b);
  const isBoreKnown = shaft && suiting.some((row) => row.maxBoreMm);
  const fitting = suiting
    .filter((row) => !isBoreKnown || row.maxBoreMm)
    .filter(
      (row) =>
        !shaft ||
        (shaft >= (row.pilotBoreMm ?? 0) && shaft <= (row.maxBoreMm ?? diameter(z, t) / 2)),
    );
  const narrowest = Math.min(...fitting.map((row) => row.beltWidthMm));
  const prices = data.pulleyPrices.find(({ code }) => code === profile.code)?.articlePrices ?? [];
  const amounts = fitting
    .filter((row) => row.beltWidthMm === narrowest)
    .flatMap(({ supplier, designation }) =>
      prices.filter((row) => row.supplier === supplier && row.designation === designation),
    );
  return Math.min(...amounts.map(({ perPiece }) => Number((thousandths(perPiece) + 5n) / 10n)));
}

/** Turns a brute-force search for RECOMMENDED into one for CHEAPEST. Its rows gain a `price` in cents. */
export const cheapestBy = (bruteForce) => (data, input) => {
  const isRanking = 'speedRpm' in input;
  const priceOf = (size, { length, pulleys }): number => {
    const teeth = Math.round(length / size.t);
    const closes = length > pulleys[0][0] * size.t * (1 + 2 / Math.PI);
    const isWhole = Math.abs(teeth * size.t - length) < 0.5;
    if (isRanking && !(input.beltLengthMm && isWhole && closes)) return Infinity;
    const belt = beltCents(data, input, size, teeth * size.t);
    const pulleyPrices = pulleys.map((pulley) => pulleyCents(data, size, pulley));
    return (input.beltCount ?? 1) * (belt + sum(pulleyPrices));
  };
  return bruteForce(data, { ...input, orderBy: 'RECOMMENDED', priceOf });
};
