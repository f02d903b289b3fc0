import { Float } from 'type-graphql';
import type { RankBeltsInput } from '../../engineering/ranking/rank-belts.js';
import { Input, Optional, Output, Required } from '../decorators.js';
import { WRAP_ANGLE } from '../rating/inputs.js';
import { PulleyInputType, SelectionFields, START_TORQUE } from '../selection/inputs.js';
import { ProposalType } from '../selection/proposal-types.js';
import { SelectionType } from '../selection/selection-types.js';

@Input(
  'RankBeltsInput',
  "Give exactly one of powerKw, torqueNm and forceN. Speed, torque and pulley are those of the smaller pulley. For a speed-up drive, where that is not the motor's, use designDrive.",
)
export class RankBeltsInputType extends SelectionFields implements RankBeltsInput {
  @Optional(() => Float, 'The power to carry. It needs a speed above 0.')
  readonly powerKw?: number | null;

  @Optional(() => Float, 'The torque at the smaller pulley.')
  readonly torqueNm?: number | null;

  @Optional(() => Float, 'The pull on the belt.')
  readonly forceN?: number | null;

  @Required(() => Float, 'Of the smaller pulley; 0 for a holding load.')
  readonly speedRpm!: number;

  @Optional(() => Float, START_TORQUE)
  readonly startTorqueNm?: number | null;

  @Optional(
    () => PulleyInputType,
    "The smaller pulley. By default, from each belt's minimum up to 60 teeth.",
  )
  readonly pulley?: PulleyInputType | null;

  @Required(() => Float, WRAP_ANGLE, 180)
  readonly wrapAngleDeg!: number;

  @Optional(() => Float, "Compared with the lengths that are made, the fabric's minimum included.")
  readonly beltLengthMm?: number | null;

  @Required(
    () => Boolean,
    'Lists every width that passes, not only the best of each belt and variant.',
    false,
  )
  readonly allWidths!: boolean;

  @Optional(() => Float, "The diameter of the smaller pulley's shaft, which it must take.")
  readonly shaftMm?: number | null;
}

@Output(
  'Candidate',
  'A belt, variant and width on the smallest pulley in range that passes, or on the best under RECOMMENDED.',
  ProposalType,
)
export class CandidateType extends ProposalType {}

@Output(
  'Ranking',
  'Every considered belt and variant, as a candidate or as a rejection.',
  SelectionType,
)
export class RankingType extends SelectionType {
  @Required(() => [CandidateType], 'One page, best first.')
  readonly candidates!: readonly CandidateType[];
}
