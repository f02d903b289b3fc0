import { Float, Int, InterfaceType } from 'type-graphql';
import type { Stiffness } from '../../engineering/transport/axis-stiffness.js';
import type { ForceTerms } from '../../engineering/transport/motion.js';
import type { AxisLayout } from '../../engineering/transport/axis-track.js';
import type { OmegaLoop } from '../../engineering/transport/omega.js';
import { defineEnum, Optional, Output, Required } from '../decorators.js';
import { TensionType } from '../selection/fitting-types.js';
import { ProposalType } from '../selection/proposal-types.js';
import { SelectionType } from '../selection/selection-types.js';

export const AxisLayoutEnum = defineEnum<AxisLayout>(
  'AxisLayout',
  'How the belt of an axis is laid.',
  {
    TWO_PULLEYS: 'Round two equal pulleys, with both ends clamped to the carriage.',
    OMEGA:
      "Still, and clamped to the frame. The drive pulley and two idlers on the belt's back ride on the carriage.",
  },
);

@Output('OmegaLoop', 'The loop that an omega drive makes on its carriage.')
export class OmegaLoopType implements OmegaLoop {
  @Required(
    () => Float,
    'outsideIdlerDiameterMm as given, or else the smallest that the belt allows.',
  )
  readonly idlerDiameterMm!: number;

  @Required(() => Float, "The same at the belt's cords.")
  readonly idlerPitchDiameterMm!: number;

  @Required(() => Float, "Between the idlers' centres.")
  readonly idlerSpacingMm!: number;

  @Required(() => Float, 'From the pulley to each idler: over three belt widths.')
  readonly spanMm!: number;

  @Required(() => Float, 'The belt on the idlers, the pulley and between them.')
  readonly loopLengthMm!: number;
}

@Output('ForceTerms', 'What the load is made of: on all belts together, before the service factor.')
export class ForceTermsType implements ForceTerms {
  @Required(() => Float, 'To accelerate the mass.')
  readonly loadInertiaN!: number;

  @Required(() => Float, 'To accelerate the counterweight.')
  readonly counterweightInertiaN!: number;

  @Required(() => Float, 'To accelerate the belts.')
  readonly beltInertiaN!: number;

  @Required(() => Float, 'To accelerate the pulleys.')
  readonly pulleyInertiaN!: number;

  @Required(() => Float, 'To lift the mass, or its difference from the counterweight.')
  readonly gravityN!: number;

  @Required(() => Float, 'Of the mass and any counterweight, in the guides or on the bed.')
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
  @Required(
    () => Float,
    'Of one belt: the printed spring rate, or the allowable force over the allowable strain.',
  )
  readonly specificStiffnessN!: number;

  @Required(
    () => Float,
    'From the drive pulley straight to the carriage; with OMEGA, half the free belt.',
  )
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

  @Required(() => Float, 'Load, counterweight, moving belts and pulleys together.')
  readonly acceleratedMassKg!: number;

  @Required(() => Float, 'Between the two pulleys; with OMEGA, between the clamps.')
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
    'How to fit each belt. The frequency is that of the longest free span.',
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

  @Optional(() => StiffnessType, 'Null where the sheet prints no spring rate or allowable strain.')
  readonly stiffness!: StiffnessType | null;

  @Required(() => AxisLayoutEnum, 'As asked for.')
  readonly layout!: AxisLayout;

  @Optional(() => OmegaLoopType, 'Null unless the layout is OMEGA.')
  readonly omega!: OmegaLoopType | null;

  @Required(() => Float, 'As given.')
  readonly counterweightKg!: number;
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
