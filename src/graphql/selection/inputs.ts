import { Float, Int, type ClassType } from 'type-graphql';
import type { Fabric, Variant } from '../../catalogue/data.js';
import type { PulleyInput } from '../../engineering/input/pulley-range.js';
import type { RankOrder } from '../../engineering/selection/order.js';
import type { SelectionInput } from '../../engineering/selection/scope.js';
import type { DutyDriver, DutyInput, DutyLoad } from '../../engineering/service-factor.js';
import { BeltFilterInput } from '../catalogue/belt-filter.js';
import { FabricEnum, VariantEnum } from '../catalogue/enums.js';
import { Input, Optional, Required } from '../decorators.js';
import { DutyDriverEnum, DutyLoadEnum, RankOrderEnum } from './enums.js';

export const PREFER_STOCK =
  'Takes stock pulleys where they pass, and ranks those designs first. RECOMMENDED weighs stock itself.';
export const PRETENSION =
  'Your own, in each span of one belt. It replaces the one that the load calls for, in the check of the cords and in the fitting figures.';
export const START_TORQUE =
  'The peak at the start. It is checked at 0 1/min, without the service factor.';

@Input('PulleyInput', 'Teeth, or a pitch diameter, or one or both bounds.')
export class PulleyInputType implements PulleyInput {
  @Optional(() => Int, 'Exactly this many, at most 1000.')
  readonly teeth?: number | null;

  @Optional(() => Float, 'Each belt takes the nearest whole tooth count. At most 5000.')
  readonly pitchDiameterMm?: number | null;

  @Optional(() => Float, 'A lower bound, with 0.01 mm allowed for rounding.')
  readonly minPitchDiameterMm?: number | null;

  @Optional(() => Float, 'An upper bound, likewise. Without one, pulleys are tried up to 60 teeth.')
  readonly maxPitchDiameterMm?: number | null;
}

@Input(
  'DutyInput',
  "How the machine is used. It gives a service factor from Optibelt's manual for rubber timing belts.",
)
export class DutyInputType implements DutyInput {
  @Required(() => DutyLoadEnum, 'The kind of driven machine.')
  readonly load!: DutyLoad;

  @Required(() => DutyDriverEnum, 'The kind of driver.', 'STEADY')
  readonly driver!: DutyDriver;

  @Required(() => Float, 'More than 16 raises the factor.', 8)
  readonly hoursPerDay!: number;

  @Required(
    () => Boolean,
    "Adds 0.2, as an idler's diameter does. With no diameter given, the idler is taken to run on the belt's back.",
    false,
  )
  readonly idlers!: boolean;
}

@Input('DutyFields', 'Shared fields.')
class DutyFields {
  @Optional(
    () => Float,
    'Multiplies the running load; 1 or more. With neither this nor duty it is 1.',
  )
  readonly serviceFactor?: number | null;

  @Optional(() => DutyInputType, 'Works out the service factor, instead of serviceFactor.')
  readonly duty?: DutyInputType | null;

  @Optional(() => FabricEnum, 'A fabric facing that the belt must have.')
  readonly fabric?: Fabric | null;
}

@Input('ScopeFields', 'Shared fields.')
export class ScopeFields extends DutyFields implements SelectionInput {
  @Optional(() => [VariantEnum], 'The variants to consider. By default, all that suit the machine.')
  readonly variants?: readonly Variant[] | null;

  @Optional(() => BeltFilterInput, 'The belts to consider. By default, all.')
  readonly filter?: BeltFilterInput | null;

  @Optional(() => Float, 'The widest belt that there is room for.')
  readonly maxWidthMm?: number | null;

  @Required(() => Boolean, 'Allows only pulleys that are known to be stock parts.', false)
  readonly stockPulleysOnly!: boolean;

  @Required(() => RankOrderEnum, 'What comes first.', 'LIGHTEST')
  readonly orderBy!: RankOrder;
}

interface IdlerSizes {
  readonly insideIdlerDiameterMm?: number | null;
  readonly outsideIdlerDiameterMm?: number | null;
}

/** For every question but a layout, which lists its idlers. */
function withIdlers<T extends object>(name: string, base: ClassType<T>): ClassType<T & IdlerSizes> {
  @Input(name, 'Shared fields.')
  class Fields extends (base as ClassType) implements IdlerSizes {
    @Optional(() => Float, 'Of the smallest plain idler on the teeth.')
    readonly insideIdlerDiameterMm?: number | null;

    @Optional(
      () => Float,
      'Of the smallest plain idler on the back. The pulleys then need the minimum for reverse bending.',
    )
    readonly outsideIdlerDiameterMm?: number | null;
  }
  return Fields as ClassType<T & IdlerSizes>;
}

export const OperatingFields = withIdlers('OperatingFields', DutyFields);
export const SelectionFields = withIdlers('SelectionFields', ScopeFields);
