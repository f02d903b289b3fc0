import type { LoadCase } from '../../engineering/checks/rule.js';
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
  },
);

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
