export type NoticeCode =
  | 'NO_SERVICE_FACTOR'
  | 'OPEN_ENDED'
  | 'INTERMEDIATE_WIDTH'
  | 'NO_PUBLISHED_SPEED_LIMIT'
  | 'FEW_TEETH_IN_MESH'
  | 'WIDER_THAN_PULLEY'
  | 'PRETENSION_NOT_INCLUDED'
  | 'SERVICE_FACTOR_FROM_DUTY'
  | 'NO_PUBLISHED_IDLER_LIMIT'
  | 'NO_PUBLISHED_STRAIN'
  | 'NO_PUBLISHED_CLAMP_TEETH'
  | 'LOAD_FALLS_IF_BELT_FAILS'
  | 'SPEED_NOT_REACHED'
  | 'BELT_LENGTH_ROUNDED'
  | 'NOTHING_CONSIDERED'
  | 'BELT_CANNOT_CLOSE'
  | 'LOW_PRETENSION'
  | 'IDLERS_NOT_LAID_OUT'
  | 'LENGTH_ON_REQUEST'
  | 'LENGTH_NOT_WHOLE_TEETH'
  | 'MADE_FOR_ANOTHER_JOB'
  | 'BORE_ASSUMED'
  | 'NO_PUBLISHED_THICKNESS'
  | 'WEAKER_THAN_ORIGINAL'
  | 'ORIGINAL_NOT_KNOWN'
  | 'OTHER_CORD'
  | 'WEIGHT_ON_BELT'
  | 'SOFT_AXIS'
  | 'CORD_NOT_NAMED'
  | 'MAY_BE_PULLEY';

/** Something to know that does not fail the belt. */
export interface Notice {
  readonly code: NoticeCode;
  readonly message: string;
}

export const NO_SERVICE_FACTOR: Notice = {
  code: 'NO_SERVICE_FACTOR',
  message:
    'No service factor or duty was given, so the load is taken as it stands, with no margin ' +
    'for shocks or long hours.',
};

export const OPEN_ENDED: Notice = {
  code: 'OPEN_ENDED',
  message: 'A LINEAR belt is open-ended and clamped: it cannot run as a closed loop.',
};

export const SERVICE_FACTOR_FROM_DUTY: Notice = {
  code: 'SERVICE_FACTOR_FROM_DUTY',
  message:
    "The service factor comes from Optibelt's manual for rubber timing belts. Confirm it with " +
    'the maker for a polyurethane belt.',
};
