import type {
  ConcernCode,
  Cord,
  Fabric,
  LimitedBy,
  NoticeCode,
  RuleSource,
  Variant,
} from '../generated/operations.js';

export const VARIANTS: Readonly<Record<Variant, string>> = {
  LINEAR: 'Open-ended',
  V: 'Welded',
  V_SHORT_JOINT: 'Welded, short joint',
  FLEX: 'Endless',
};

export const VARIANT_MEANINGS: Readonly<Record<Variant, string>> = {
  LINEAR: 'Cut from a roll and clamped at both ends. For a carriage that moves to and fro.',
  V: 'Joined into a loop of the length you need. The joint carries less than the belt. It is not a V-belt.',
  V_SHORT_JOINT: 'A shorter weld that allows shorter loops, but carries less than the full one.',
  FLEX: 'Made as a loop with unbroken cords, so no joint weakens it. For power transmission.',
};

export const CORDS: Readonly<Record<Cord, string>> = {
  STEEL: 'Steel',
  HIGH_FLEX_STEEL: 'High-flex steel',
  STAINLESS_STEEL: 'Stainless steel',
  ARAMID: 'Aramid',
  CARBON: 'Carbon',
  GLASS: 'Glass',
  HIGH_STRENGTH_STEEL: 'High-strength steel',
};

export const FABRICS: Readonly<Record<Fabric, string>> = {
  TOOTH_SIDE: 'On the teeth',
  BACK: 'On the back',
  BOTH_SIDES: 'On both sides',
};

export const LIMITING_PARTS: Readonly<Record<LimitedBy, string>> = {
  TEETH: 'teeth',
  CORD: 'cords',
};

export const SOURCES: Readonly<Record<RuleSource, string>> = {
  SHEET: 'data sheet',
  MAKER: 'manual',
  MECHANICS: 'mechanics',
  PITCHLINE: 'Pitchline',
};

export const CONCERN_TAGS: Readonly<Record<ConcernCode, string>> = {
  PULLEY_NOT_STOCK: 'No stock pulley known',
  WIDER_THAN_PULLEY: 'Wider than its pulley',
  FEW_TEETH_IN_MESH: 'Few teeth in mesh',
  PRETENSION_NOT_INCLUDED: 'Pretension could overload the cords',
  SPECIAL_LENGTH: 'Special length',
  BELT_CANNOT_CLOSE: 'Too short for these pulleys',
  LONGER_THAN_ASKED: 'Longer than asked',
  PULLEYS_FILL_LENGTH: 'Large pulleys to fill the belt',
  SHORT_JOINT: 'Short joint',
  MADE_FOR_ANOTHER_JOB: 'Made for another job',
};

/** For a row of the list. A notice that is not named here is shown there in full. */
export const NOTICE_TAGS: Readonly<Partial<Record<NoticeCode, string>>> = {
  OPEN_ENDED: 'Cannot run as a loop',
  NO_PUBLISHED_SPEED_LIMIT: 'No published speed limit',
  NO_PUBLISHED_IDLER_LIMIT: 'Idler limit assumed',
  NO_PUBLISHED_STRAIN: 'Stiffness unknown',
  NO_PUBLISHED_CLAMP_TEETH: 'Clamp length assumed',
  LOAD_FALLS_IF_BELT_FAILS: 'Load falls if the belt fails',
  SPEED_NOT_REACHED: 'Full speed not reached',
  BELT_CANNOT_CLOSE: 'Too short for its pulleys',
  LOW_PRETENSION: 'Needs more pretension',
  IDLERS_NOT_LAID_OUT: 'Idlers not laid out',
  BELT_LENGTH_ROUNDED: 'Next length made',
  LENGTH_NOT_WHOLE_TEETH: 'Length is not whole teeth',
  BORE_ASSUMED: 'Bore assumed',
  OTHER_CORD: 'Other cords',
  LENGTH_ON_REQUEST: 'Length on request',
  NO_PUBLISHED_THICKNESS: 'Thickness assumed',
  WEIGHT_ON_BELT: 'Mind the weight when tensioning',
  SOFT_AXIS: 'Soft: no stiffness asked for',
};

export const DISCLAIMER =
  'Pitchline is independent of the belts’ makers. Confirm a final design with the maker.';

/** Where the API's advice names a query, the page names its tab. */
export function withTabNames(sentence: string): string {
  return sentence
    .replace(/\bdesignDrive\b/, '“Two-pulley drive”')
    .replace(/\bdesignLinearAxis\b/, '“Linear axis”')
    .replace(/\bdesignConveyor\b/, '“Conveyor”');
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
