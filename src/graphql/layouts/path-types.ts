import { Float, Int } from 'type-graphql';
import type { BeltPath, WheelGeometry } from '../../engineering/layout/belt-path.js';
import type { BeltSide, Direction, Point } from '../../engineering/layout/wheels.js';
import { Optional, Output, Required } from '../decorators.js';
import { BeltSideEnum, DirectionEnum } from './enums.js';

@Output('Point', 'A place in the plane of the belt.')
export class PointType implements Point {
  @Required(() => Float, 'To the right.')
  readonly xMm!: number;

  @Required(() => Float, 'Upwards.')
  readonly yMm!: number;
}

@Output('WheelGeometry', 'How the belt goes round one wheel.')
export class WheelGeometryType implements WheelGeometry {
  @Required(() => Float, 'Of its centre.')
  readonly xMm!: number;

  @Required(() => Float, 'Of its centre.')
  readonly yMm!: number;

  @Optional(() => Int, 'Null for a plain idler.')
  readonly teeth!: number | null;

  @Required(() => BeltSideEnum, 'Where it touches the belt.')
  readonly side!: BeltSide;

  @Required(() => Float, "At the belt's cords.")
  readonly pitchDiameterMm!: number;

  @Required(() => DirectionEnum, 'As the belt travels in the order listed.')
  readonly turns!: Direction;

  @Required(() => Float, 'How far the belt goes round it.')
  readonly wrapAngleDeg!: number;

  @Optional(() => Int, 'Whole teeth, before any cap; null for a plain idler.')
  readonly teethInMesh!: number | null;

  @Required(() => PointType, 'The tangent point where the belt meets it.')
  readonly entry!: PointType;

  @Required(() => PointType, 'The tangent point where the belt leaves it.')
  readonly exit!: PointType;

  @Required(() => Float, 'The free span to the next wheel.')
  readonly spanMm!: number;
}

@Output('BeltPath', 'The exact path of a belt round its wheels.')
export class BeltPathType implements BeltPath {
  @Required(() => Float, 'Along the cords.')
  readonly beltLengthMm!: number;

  @Required(() => Float, 'The length over the pitch; it may be fractional.')
  readonly beltTeeth!: number;

  @Required(() => DirectionEnum, 'The way that the belt goes round, in the order listed.')
  readonly direction!: Direction;

  @Required(() => [WheelGeometryType], 'In the order listed.')
  readonly wheels!: readonly WheelGeometryType[];
}
