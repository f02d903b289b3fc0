import type { Belt, Offer } from '../../catalogue/belt.js';
import type { Catalogue } from '../../catalogue/catalogue.js';
import type { Cord, Fabric, Variant } from '../../catalogue/data.js';
import { wholeTeethOf } from '../../catalogue/whole-teeth.js';
import { FABRIC_PLACES } from '../checks/conditions.js';
import { figure, lengthText, listed, teethText } from '../figures.js';
import { readPage, type Page } from '../input/page.js';
import type { Notice } from '../notices.js';
import type { Rejection } from '../selection/rejection.js';
import type { Work } from '../work.js';
import { cordText } from './comparison.js';
import { offersOfProfile, readDesignation } from './read-designation.js';
import type { Dimensions, Reading } from './reading.js';
import { reasonsAgainst, replacementBy, type Replacement, type Wanted } from './replacement.js';

/** One way to read a designation. */
export interface BeltSize {
  readonly profile: string;
  readonly pitchMm: number;
  readonly widthMm: number | null;
  readonly lengthMm: number | null;
  /** Null also where the length is no whole number of teeth. */
  readonly beltTeeth: number | null;
  readonly description: string;
}

export interface Alternative extends BeltSize {
  /** A designation that can be read only so. */
  readonly designation: string;
}

export interface Identification extends BeltSize {
  readonly catalogueRevision: number;
  readonly variant: Variant | null;
  readonly cord: Cord | null;
  readonly fabric: Fabric | null;
  /** The catalogue's belt that it names. */
  readonly belt: Belt | null;
  readonly ignored: readonly string[];
  /** Given where it can be read in several ways. No belt is offered until that is settled. */
  readonly question: string | null;
  readonly alternatives: readonly Alternative[];
  readonly replacements: readonly Replacement[];
  readonly totalCount: number;
  readonly rejectedCount: number;
  readonly rejected: (page?: Page) => Rejection[];
  readonly notices: readonly Notice[];
}

const MAKE_UPS: Record<Variant, string> = {
  LINEAR: 'open-ended',
  V: 'welded',
  V_SHORT_JOINT: 'welded with a short joint',
  FLEX: 'endless',
};

const ORIGINAL_NOT_KNOWN: Notice = {
  code: 'ORIGINAL_NOT_KNOWN',
  message:
    'The designation names no belt of the catalogue, so strength cannot be compared. These belts ' +
    'fit, but may be weaker than the one they replace.',
};

export function* searchReplacements(
  catalogue: Catalogue,
  designation: string,
  page: Page = {},
): Work<Identification> {
  const slice = readPage(page);
  const reading = yield* readDesignation(catalogue, designation);
  const wanted: Wanted = { ...reading, ...reading.sizes[0] };
  // An ignored word may name a coating, so it stays; an ignored figure would be read again.
  const words = [...reading.words, ...reading.ignored.filter((word) => !/\d/.test(word))];
  const sizes = reading.sizes.map((size) => ({
    ...beltSize(size, reading),
    designation: [...sizeText(size), ...words].join(' '),
  }));
  const isSettled = sizes.length === 1;
  const offers = isSettled ? offersOfProfile(catalogue, wanted.profile) : [];
  const replacements: Replacement[] = [];
  const rejected: Offer[] = [];
  for (const offer of offers) {
    const replacement = replacementBy(offer, wanted, catalogue.prices);
    if (replacement) replacements.push(replacement);
    else rejected.push(offer);
    yield;
  }
  const choices = reading.sizes.map((size) => sizeText(size).join(', '));
  return {
    ...beltSize(wanted, reading),
    catalogueRevision: catalogue.revision.number,
    variant: reading.variant,
    cord: reading.cord,
    fabric: reading.fabric,
    belt: reading.original?.belt ?? null,
    ignored: reading.ignored,
    question: isSettled ? null : `Which is meant: ${choices.join('; or ')}?`,
    alternatives: isSettled ? [] : sizes,
    replacements: replacements.sort(byLikeness).slice(...slice),
    totalCount: replacements.length,
    rejectedCount: rejected.length,
    rejected: (rejectedPage = {}) =>
      rejected.slice(...readPage(rejectedPage)).map((offer) => ({
        belt: offer.belt,
        variant: offer.variant,
        reasons: reasonsAgainst(offer, wanted),
        wouldPassWith: null,
      })),
    notices: [
      ...reading.doubts,
      ...offPitchNotices(wanted),
      ...(isSettled && offers.length === 0
        ? [
            {
              code: 'NOTHING_CONSIDERED',
              message: `The catalogue has no belt of the profile ${wanted.profile.code}.`,
            } as const,
          ]
        : []),
      ...(replacements.some(({ comparison }) => !comparison) ? [ORIGINAL_NOT_KNOWN] : []),
    ],
  };
}

/** The original, its equals, then the nearest in strength; loops before open belts, unjointed before welded. */
function byLikeness(a: Replacement, b: Replacement): number {
  const strength = ({ comparison }: Replacement): number =>
    Math.min(1, comparison?.toothCapacityShare ?? 0, comparison?.cordCapacityShare ?? 0);
  const form = ({ variant }: Replacement): number =>
    ['FLEX', 'V', 'V_SHORT_JOINT', 'LINEAR'].indexOf(variant);
  return (
    Number(b.isOriginal) - Number(a.isOriginal) ||
    Number(b.comparison?.isEquivalent ?? false) - Number(a.comparison?.isEquivalent ?? false) ||
    strength(b) - strength(a) ||
    form(a) - form(b) ||
    (b.allowableCordForceN ?? 0) - (a.allowableCordForceN ?? 0)
  );
}

function sizeText({ profile, widthMm, lengthMm }: Dimensions): string[] {
  return [
    profile.code,
    ...(widthMm === null ? [] : [`${lengthText(widthMm)} mm wide`]),
    ...(lengthMm === null ? [] : [`${lengthText(lengthMm)} mm long`]),
  ];
}

function beltSize(
  size: Dimensions,
  { variant, cord, fabric, isDoubleSided, original }: Reading,
): BeltSize {
  const { profile, widthMm, lengthMm } = size;
  const parts = [
    ...sizeText(size),
    ...(isDoubleSided ? ['double-sided'] : []),
    ...(variant === null ? [] : [MAKE_UPS[variant]]),
    ...(cord === null ? [] : [cordText(cord)]),
    ...(fabric === null ? [] : [`fabric ${FABRIC_PLACES[fabric]}`]),
  ];
  return {
    profile: profile.code,
    pitchMm: profile.pitchMm,
    widthMm,
    lengthMm,
    beltTeeth: lengthMm === null ? null : wholeTeethOf(lengthMm, profile.pitchMm),
    description: (original?.orderName ? `${original.orderName}: ` : '') + parts.join(', '),
  };
}

function offPitchNotices({ profile: { code, pitchMm }, lengthMm }: Dimensions): Notice[] {
  if (lengthMm === null || wholeTeethOf(lengthMm, pitchMm) !== null) return [];
  const teeth = lengthMm / pitchMm;
  const nearest = [Math.floor(teeth), Math.ceil(teeth)].map(
    (each) => `${lengthText(each * pitchMm)} mm (${teethText(each)})`,
  );
  const message =
    `${lengthText(lengthMm)} mm is ${figure(teeth, 6)} teeth of ${code}, not a whole number. The ` +
    `nearest lengths are ${listed(nearest, 'and')}.`;
  return [{ code: 'LENGTH_NOT_WHOLE_TEETH', message }];
}
