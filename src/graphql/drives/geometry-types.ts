import { Float, Int } from 'type-graphql';
import type { BeltOption, PulleyGeometry } from '../../engineering/drive/drive-geometry.js';
import { Optional, Output, Required } from '../decorators.js';

@Output('PulleyGeometry', 'One pulley of a drive.')
export class PulleyGeometryType implements PulleyGeometry {
  @Required(() => Int, 'The number of teeth.')
  readonly teeth!: number;

  @Required(() => Float, 'At the cords.')
  readonly pitchDiameterMm!: number;

  @Required(() => Float, 'How far the belt goes round it.')
  readonly wrapAngleDeg!: number;

  @Required(() => Int, 'Whole teeth, before any cap.')
  readonly teethInMesh!: number;
}

@Output('BeltOption', 'A belt of whole teeth on the same pulleys.')
export class BeltOptionType implements BeltOption {
  @Required(() => Int, 'The number of teeth.')
  readonly beltTeeth!: number;

  @Required(() => Float, 'Along the cords.')
  readonly beltLengthMm!: number;

  @Required(() => Float, 'At which it fits.')
  readonly centreDistanceMm!: number;
}

@Output('DriveGeometry', 'The exact layout of a belt round two pulleys.')
export class DriveGeometryType {
  @Required(() => Float, 'Between the shafts.')
  readonly centreDistanceMm!: number;

  @Required(() => Float, 'Along the cords.')
  readonly beltLengthMm!: number;

  @Required(() => Float, 'Fractional when the centre distance was given.')
  readonly beltTeeth!: number;

  @Required(() => Float, 'One straight run, from pulley to pulley.')
  readonly spanMm!: number;

  @Required(() => PulleyGeometryType, 'The pulley that drives.')
  readonly driver!: PulleyGeometryType;

  @Required(() => PulleyGeometryType, 'The pulley that is driven.')
  readonly driven!: PulleyGeometryType;

  @Optional(() => BeltOptionType, 'The next shorter belt of whole teeth; null if it cannot close.')
  readonly shorterBelt!: BeltOptionType | null;

  @Required(() => BeltOptionType, 'The next longer belt of whole teeth.')
  readonly longerBelt!: BeltOptionType;
}
