import { Float, Int, InterfaceType } from 'type-graphql';
import type { Stiffness } from '../../engineering/transport/axis-design.js';
import type { ForceTerms } from '../../engineering/transport/motion.js';
import { Optional, Output, Required } from '../decorators.js';
import { ProposalType, TensionType } from '../selection/proposal-types.js';
import { SelectionType } from '../selection/selection-types.js';

@Output('ForceTerms', 'What the load is made of: on all belts together, before the service factor.')
export class ForceTermsType implements ForceTerms {
  @Required(() => Float, 'To accelerate the mass.')
  readonly loadInertiaN!: number;

  @Required(() => Float, 'To accelerate the belts.')
  readonly beltInertiaN!: number;

  @Required(() => Float, 'To accelerate the pulleys.')
  readonly pulleyInertiaN!: number;

  @Required(() => Float, 'To lift the mass.')
  readonly gravityN!: number;

  @Required(() => Float, 'Of the mass, in the guides or on the bed.')
  readonly frictionN!: number;

  @Required(() => Float, "Of a conveyor's own belts on the bed.")
  readonly beltFrictionN!: number;

  @Required(() => Float, 'Of goods held back on the running belt.')
  readonly accumulationN!: number;

  @Required(() => Float, 'The outside force, as given.')
  readonly externalN!: number;

  @Required(() => Float, 'The sum.')
  readonly totalN!: number;
}

@Output('Stiffness', 'How an axis yields at the softest point of its travel, by its belts alone.')
export class StiffnessType implements Stiffness {
  @Required(() => Float, 'Of one belt: the allowable force over the allowable strain.')
  readonly specificStiffnessN!: number;

  @Required(() => Float, 'From the drive pulley straight to the carriage.')
  readonly shortSpanMm!: number;

  @Required(() => Float, 'The rest of the free belt, round the other pulley.')
  readonly longSpanMm!: number;

  @Required(() => Float, 'Of all belts together.')
  readonly stiffnessNPerMm!: number;

  @Required(() => Float, 'How far the carriage yields under the total force.')
  readonly positionErrorMm!: number;

  @Required(() => Float, 'Of the accelerated mass on the belts.')
  readonly naturalFrequencyHz!: number;
}

@InterfaceType('TransportDesign', {
  description: 'What the designs of an axis and of a conveyor share.',
  implements: ProposalType,
})
abstract class TransportDesignType extends ProposalType {
  @Required(() => ForceTermsType, 'Each term of the load.')
  readonly forces!: ForceTermsType;

  @Required(() => Int, 'Belts side by side.')
  readonly beltCount!: number;

  @Required(() => Float, 'Of all belts together.')
  readonly beltMassKg!: number;

  @Required(() => Float, 'Load, belts and pulleys together.')
  readonly acceleratedMassKg!: number;

  @Required(() => Float, 'Between the two pulleys.')
  readonly centreDistanceMm!: number;

  @Required(() => Int, 'Of one belt.')
  readonly beltTeeth!: number;

  @Required(() => Float, "At the drive pulley's shaft.")
  readonly motorSpeedRpm!: number;

  @Required(
    () => Float,
    'At that shaft, for the total force. No service factor, losses or motor inertia.',
  )
  readonly motorTorqueNm!: number;

  @Required(() => Float, 'The same force at full speed.')
  readonly motorPowerKw!: number;

  @Required(() => Float, 'Of the drive pulley.')
  readonly travelPerRevolutionMm!: number;

  @Required(() => Float, 'In each span of one belt.')
  readonly pretensionN!: number;

  @Required(
    () => TensionType,
    'How to fit each belt. The frequency is that of the free return span.',
  )
  readonly tension!: TensionType;
}

@Output(
  'LinearAxisDesign',
  'An open belt and its pulleys for a linear axis.',
  TransportDesignType,
  ProposalType,
)
export class LinearAxisDesignType extends TransportDesignType {
  @Required(() => Float, 'Of one belt, with both clamped ends.')
  readonly cutLengthMm!: number;

  @Required(() => Int, 'Clamped at each end.')
  readonly clampTeeth!: number;

  @Required(() => Float, 'Over both clamps, as the design takes it.')
  readonly carriageLengthMm!: number;

  @Optional(() => StiffnessType, 'Null where the sheet prints no allowable strain.')
  readonly stiffness!: StiffnessType | null;
}

@Output('LinearAxisDesigns', 'The best axis for each LINEAR belt.', SelectionType)
export class LinearAxisDesignsType extends SelectionType {
  @Required(() => [LinearAxisDesignType], 'One page, best first.')
  readonly designs!: readonly LinearAxisDesignType[];
}

@Output(
  'ConveyorDesign',
  'Endless belts and their pulleys for a conveyor.',
  TransportDesignType,
  ProposalType,
)
export class ConveyorDesignType extends TransportDesignType {
  @Required(() => Float, 'Of one belt.')
  readonly beltLengthMm!: number;
}

@Output('ConveyorDesigns', 'The best conveyor for each endless belt and variant.', SelectionType)
export class ConveyorDesignsType extends SelectionType {
  @Required(() => [ConveyorDesignType], 'One page, best first.')
  readonly designs!: readonly ConveyorDesignType[];
}
