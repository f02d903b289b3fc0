import type { LoadCase } from '../../engineering/checks/rule.js';
import type { ConcernCode } from '../../engineering/selection/concerns.js';
import type { RankOrder } from '../../engineering/selection/order.js';
import type { DutyDriver, DutyLoad } from '../../engineering/service-factor.js';
import type { RuleSource } from '../../engineering/step.js';
import { defineEnum } from '../decorators.js';

export const RankOrderEnum = defineEnum<RankOrder>(
  'RankOrder',
  'What comes first. Ties go by weight, pitch diameter, lower utilisation, belt code, variant and width.',
  {
    LIGHTEST: 'The least weight per metre. That is the least material, not the lowest price.',
    NARROWEST: 'The least width.',
    SMALLEST_PULLEY: 'The least pitch diameter.',
    BEST_FIT: 'The highest utilisation.',
    RECOMMENDED:
      'What an engineer would build: the fewest concerns, then the least mass of belt and pulleys. It chooses among all passing widths and pulleys.',
    CHEAPEST:
      'The lowest total of the parts list, among all passing widths and pulleys. Results with no total come last. They, and equal totals, go as RECOMMENDED. It needs access to prices.',
  },
);

export const ConcernCodeEnum = defineEnum<ConcernCode>('ConcernCode', 'The kind of a concern.', {
  PULLEY_NOT_STOCK: 'A pulley is not known to be a stock part.',
  WIDER_THAN_PULLEY: "The belt is wider than its pulley's diameter.",
  FEW_TEETH_IN_MESH: 'Fewer than 6 teeth are in mesh.',
  PRETENSION_NOT_INCLUDED: 'Once the belt is pretensioned, the cords could be overloaded.',
  SPECIAL_LENGTH: 'The length is on request, or unlisted where the maker has a list.',
  BELT_CANNOT_CLOSE: 'The length given to a ranking cannot go round two pulleys of this size.',
  LONGER_THAN_ASKED: 'The next belt that is made lengthens the conveyor by more than 2 %.',
  PULLEYS_FILL_LENGTH:
    "A drive reaches the belt's shortest length only on pulleys of over twice the belt's minimum.",
  SHORT_JOINT: 'The belt has a short joint.',
  MADE_FOR_ANOTHER_JOB:
    'A welded or open belt in a power drive, or an unjointed one in a conveyor. A ranking by power that admits FLEX counts as a power drive.',
});

export const LoadCaseEnum = defineEnum<LoadCase>(
  'LoadCase',
  'A state in which a belt is checked.',
  {
    RUNNING: 'At speed, with the service factor.',
    STARTING: 'At 0 1/min, without the service factor.',
  },
);

export const DutyLoadEnum = defineEnum<DutyLoad>(
  'DutyLoad',
  'How roughly the driven machine runs.',
  {
    LIGHT: 'Instruments, light conveyors.',
    MEDIUM: 'Mixers; printing, textile and packaging machines.',
    HEAVY: 'Machine tools, woodworking machines, heavy conveyors.',
    VERY_HEAVY: 'Mills, extruders, piston pumps, hoists.',
  },
);

export const DutyDriverEnum = defineEnum<DutyDriver>('DutyDriver', 'How evenly the driver turns.', {
  STEADY: 'An even torque, as from an electric motor.',
  UNEVEN: 'A pulsing or jolting torque, as from an engine with few cylinders.',
});

export const RuleSourceEnum = defineEnum<RuleSource>('RuleSource', 'Where a formula comes from.', {
  SHEET: 'The data sheets.',
  MAKER: "A maker's manual.",
  MECHANICS: 'Plain geometry or mechanics.',
  PITCHLINE: "Pitchline's own choice.",
});
