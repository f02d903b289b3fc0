import type { Bound, LimitedBy, ReasonCode } from '../../engineering/checks/rule.js';
import type { NoticeCode } from '../../engineering/notices.js';
import type { CurveEnd } from '../../engineering/rating/capacity-curve.js';
import type { StockStatus } from '../../engineering/supply/stock.js';
import { defineEnum } from '../decorators.js';

export const LimitedByEnum = defineEnum<LimitedBy>('LimitedBy', 'The part that gives out first.', {
  TEETH: 'The teeth in mesh. A larger pulley or more wrap may help.',
  CORD: 'The tension cords.',
});

export const StockStatusEnum = defineEnum<StockStatus>(
  'StockStatus',
  'Whether a pulley is a stock part.',
  {
    STOCK: 'Listed as stock for a belt of this width.',
    NOT_STOCK: 'Other tooth counts are listed for this width, but not this one.',
    UNKNOWN: 'The catalogue lists no pulleys for this profile and width.',
  },
);

export const ReasonCodeEnum = defineEnum<ReasonCode>(
  'ReasonCode',
  'The kind of limit that a check holds.',
  {
    VARIANT_NOT_OFFERED:
      'The belt is not made in this variant, or the variant does not suit the machine.',
    WIDTH_NOT_OFFERED: 'The variant is not made in this width.',
    FABRIC_NOT_OFFERED: 'The belt is not made with this fabric.',
    PULLEY_TOO_SMALL: "The pulley has fewer teeth than the belt's minimum.",
    NO_PULLEY_IN_RANGE: 'The bounds on the diameter hold no tooth count that is tried.',
    IDLER_TOO_SMALL: 'An idler would bend the belt too tightly.',
    NO_TEETH_IN_MESH: 'The wrap does not cover one whole tooth.',
    SPEED_OUTSIDE_TABLE: 'The data sheet gives no rating at this speed.',
    BELT_SPEED_TOO_HIGH: 'The belt would run faster than its limit.',
    BELT_TOO_SHORT: 'The belt is not made this short.',
    PULLEYS_OVERLAP: 'The pulleys overlap or stand too close, or the belt cannot close round them.',
    RATIO_NOT_REACHABLE: 'No allowed pair of pulleys gives the driven speed within the tolerance.',
    NO_BELT_LENGTH_IN_RANGE: 'No belt of whole teeth has its centre distance in range.',
    NO_STOCK_PULLEY: 'Only stock pulleys are allowed, and none is known to fit.',
    TOOTH_CAPACITY_EXCEEDED: 'The teeth cannot carry the load.',
    CORD_CAPACITY_EXCEEDED: 'The cords cannot carry the load.',
    TRAVEL_DOES_NOT_FIT: 'The centre distance has no room for the travel, carriage and pulleys.',
    BELT_TOO_LONG: 'The belt is not made this long.',
    LENGTH_NOT_MADE: "The length is not on the maker's list, or is no whole number of teeth.",
    SHAFT_TOO_LARGE: 'The pulley cannot be bored for its shaft.',
    NOT_STIFF_ENOUGH: 'The axis yields too far or swings too slowly, or its stiffness is unknown.',
    BELT_PATH_IMPOSSIBLE: 'No belt can run round the wheels as they stand.',
    OTHER_CORD: 'A replacement lacks the stainless or non-metal cords of the original.',
  },
);

export const NoticeCodeEnum = defineEnum<NoticeCode>('NoticeCode', 'The kind of a notice.', {
  NO_SERVICE_FACTOR: 'The load was taken with no margin.',
  OPEN_ENDED: 'The belt cannot run as a closed loop.',
  INTERMEDIATE_WIDTH: 'The width is between two listed ones.',
  NO_PUBLISHED_SPEED_LIMIT: 'The belt runs above 40 m/s, and its sheet prints no limit.',
  FEW_TEETH_IN_MESH: 'Fewer than 6 teeth are in mesh.',
  WIDER_THAN_PULLEY: "The belt is wider than its pulley's diameter.",
  PRETENSION_NOT_INCLUDED: 'Once the belt is pretensioned, the cords could be overloaded.',
  SERVICE_FACTOR_FROM_DUTY: 'The service factor comes from a table for rubber belts.',
  NO_PUBLISHED_IDLER_LIMIT: 'The sheet prints no minimum for this idler, so one is assumed.',
  NO_PUBLISHED_STRAIN: 'The sheet prints no spring rate or strain, so the stiffness is unknown.',
  NO_PUBLISHED_CLAMP_TEETH: 'The sheet prints no clamp length, so one is assumed.',
  LOAD_FALLS_IF_BELT_FAILS: 'Only the belt holds the load up.',
  SPEED_NOT_REACHED: 'The travel is too short to reach full speed and stop again.',
  BELT_LENGTH_ROUNDED: 'The centre distance was moved to that of a real belt.',
  NOTHING_CONSIDERED: 'The filter and the variants leave no belt to consider.',
  BELT_CANNOT_CLOSE: 'The length given cannot go round two pulleys of this size.',
  LOW_PRETENSION: "The pretension is too low for the load, or for the belt's own speed or weight.",
  IDLERS_NOT_LAID_OUT:
    'Idlers are checked for size, but wrap and length are worked out without them.',
  LENGTH_ON_REQUEST: 'The belt is longer than the standard range, and made on request.',
  LENGTH_NOT_WHOLE_TEETH: "The length given is no whole number of this belt's teeth.",
  MADE_FOR_ANOTHER_JOB: 'A welded belt, made for transport, runs in a power drive.',
  BORE_ASSUMED: 'No listed bore takes the shaft, so half the pitch diameter is assumed.',
  NO_PUBLISHED_THICKNESS: "The belt's thickness is assumed, to find its path round plain idlers.",
  WEAKER_THAN_ORIGINAL: 'A replacement carries less than the belt that it replaces.',
  ORIGINAL_NOT_KNOWN:
    'The designation names no belt of the catalogue, so strength is not compared.',
  OTHER_CORD: 'A replacement lacks the stainless or non-metal cords that were asked for.',
  WEIGHT_ON_BELT: 'A slope or a counterweight decides how the belt is tensioned and measured.',
  SOFT_AXIS: 'No stiffness was asked for, and the axis yields over 1 mm or swings below 10 Hz.',
  CORD_NOT_NAMED: "The designation names a line, but lacks the cord that the line's codes have.",
  MAY_BE_PULLEY: 'The designation is read as a belt, but an inch pulley is named alike.',
});

export const BoundEnum = defineEnum<Bound>(
  'Bound',
  'On which side of its limit a figure must lie.',
  {
    AT_LEAST: 'The limit is a minimum.',
    AT_MOST: 'The limit is a maximum.',
  },
);

export const CurveEndEnum = defineEnum<CurveEnd>('CurveEnd', 'What ends a capacity curve.', {
  SPEED_TABLE: "The data sheet's table ends.",
  BELT_SPEED: 'The belt reaches its highest speed.',
  MAX_SPEED_ASKED: 'The curve reaches maxSpeedRpm.',
});
