import type { Belt, Offer, Size } from '../../catalogue/belt.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import { VARIANTS, type Variant } from '../../catalogue/data.js';
import { plainReason, type Reason, type Refusal } from '../checks/rule.js';
import { figure, figuresApart, listed } from '../figures.js';
import { readBelt } from '../input/codes.js';
import { oneOf, positive } from '../input/values.js';

export interface NamedBeltInput {
  readonly belt: string;
  readonly variant: Variant;
  readonly widthMm: number;
}

/**
 * The belt that a user names. Where it is not made so, `reasons` says why, and the offer and size
 * are stand-ins on which the other checks can still run.
 */
export interface NamedBelt extends Refusal {
  readonly offer: Offer;
  readonly size: Size;
}

export function readNamedBelt(catalogue: Catalogue, input: NamedBeltInput): NamedBelt {
  const belt = readBelt(catalogue, input.belt);
  const variant = oneOf('variant', input.variant, VARIANTS);
  const widthMm = positive('widthMm', input.widthMm);
  const offer = belt.offers.find((each) => each.variant === variant) ?? belt.offers[0];
  const [standIn] = offer?.sizes ?? [];
  if (!offer || !standIn) throw new Error(`${belt.code} has no variant or no width.`);
  if (offer.variant !== variant) {
    return { offer, size: standIn, reasons: [variantNotOffered(belt, variant)] };
  }
  const size = sizeOf(offer, widthMm);
  return { offer, size: size ?? standIn, reasons: size ? [] : [widthNotOffered(offer, widthMm)] };
}

/** A listed width, or one between two where the maker cuts those. */
export function sizeOf(offer: Offer, widthMm: number): Size | undefined {
  return offer.sizes.find((each) => each.widthMm === widthMm) ?? intermediateSize(offer, widthMm);
}

/** Takes the safer neighbour's figure wherever the formula gives none. */
function intermediateSize({ belt, sizes }: Offer, widthMm: number): Size | undefined {
  const narrower = sizes.findLast((size) => size.widthMm < widthMm);
  const wider = sizes.find((size) => size.widthMm > widthMm);
  const isListedForOthers = belt.widths.some((width) => width.widthMm === widthMm);
  if (!narrower || !wider || !belt.intermediateWidths || isListedForOthers) return undefined;
  const share = (widthMm - narrower.widthMm) / (wider.widthMm - narrower.widthMm);
  const longestMm = Math.min(narrower.maxLengthMm ?? Infinity, wider.maxLengthMm ?? Infinity);
  return {
    widthMm,
    toothWidthMm: widthMm - (narrower.widthMm - narrower.toothWidthMm),
    weightKgPerM: narrower.weightKgPerM + share * (wider.weightKgPerM - narrower.weightKgPerM),
    allowableCordForceN: Math.min(narrower.allowableCordForceN, wider.allowableCordForceN),
    minLengthMm: Math.max(narrower.minLengthMm ?? 0, wider.minLengthMm ?? 0) || null,
    maxLengthMm: longestMm < Infinity ? longestMm : null,
    specificStiffnessN: narrower.specificStiffnessN,
  };
}

function variantNotOffered(belt: Belt, variant: Variant): Reason {
  const message = `${belt.code} is not made as ${variant}, only as ${listed(belt.variants, 'or')}.`;
  return plainReason('VARIANT_NOT_OFFERED', 'variant', message);
}

export function widthNotOffered({ belt, variant, sizes }: Offer, widthMm: number): Reason {
  const widths = sizes.map((size) => size.widthMm);
  const nearest = widths.reduce((a, b) => (Math.abs(b - widthMm) < Math.abs(a - widthMm) ? b : a));
  const made = listed(
    widths.map((width) => figure(width)),
    'or',
  );
  return {
    code: 'WIDTH_NOT_OFFERED',
    subject: 'belt width',
    message:
      `The belt is ${figuresApart(widthMm, nearest)[0]} mm wide, but ${belt.code} is listed ` +
      `as ${variant} in ${made} mm.`,
    actual: widthMm,
    limit: nearest,
    unit: 'mm',
  };
}
