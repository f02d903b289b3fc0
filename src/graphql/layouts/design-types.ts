import { Float, Int } from 'type-graphql';
import type {
  SpanLoad,
  TensionerPosition,
  WheelLoad,
} from '../../engineering/layout/layout-design.js';
import { Optional, Output, Required } from '../decorators.js';
import { TensionType } from '../selection/fitting-types.js';
import { ProposalType } from '../selection/proposal-types.js';
import { SelectionType } from '../selection/selection-types.js';
import { BeltPathType, WheelGeometryType } from './path-types.js';

@Output('WheelLoad', 'One wheel of a layout at work. Forces are without the service factor.')
export class WheelLoadType implements WheelLoad {
  @Required(() => WheelGeometryType, 'Its place, wrap and teeth in mesh.')
  readonly geometry!: WheelGeometryType;

  @Required(() => Float, 'Of its shaft.')
  readonly speedRpm!: number;

  @Required(() => Float, 'What its teeth pass on; 0 for an idler.')
  readonly forceN!: number;

  @Required(() => Float, 'The same at its shaft.')
  readonly torqueNm!: number;

  @Optional(
    () => Float,
    "Of the belt's teeth here, with the service factor, or at the start if that is worse. Null for an idler.",
  )
  readonly utilisation!: number | null;

  @Required(() => Float, 'At rest.')
  readonly staticShaftLoadN!: number;

  @Required(() => Float, 'Running in the order listed: the vector sum of its two span forces.')
  readonly shaftLoadN!: number;

  @Required(() => Float, 'In which that pulls, counterclockwise from the x axis.')
  readonly shaftLoadDirectionDeg!: number;

  @Optional(() => Float, 'Running backwards; null unless the drive reverses.')
  readonly reverseShaftLoadN!: number | null;
}

@Output('SpanLoad', 'The free belt from one wheel to the next.')
export class SpanLoadType implements SpanLoad {
  @Required(() => Float, 'From tangent point to tangent point.')
  readonly lengthMm!: number;

  @Required(() => Float, 'Running in the order listed, without the service factor.')
  readonly tensionN!: number;

  @Optional(() => Float, 'Running backwards; null unless the drive reverses.')
  readonly reverseTensionN!: number | null;

  @Required(() => Float, 'At rest, at the pretension.')
  readonly frequencyHz!: number;

  @Optional(
    () => Float,
    'The same when propped to 1 m. Given where the free span is hard to measure.',
  )
  readonly proppedFrequencyHz!: number | null;
}

@Output('TensionerPosition', 'Where the tensioner stands with the belt just taut.')
export class TensionerPositionType implements TensionerPosition {
  @Required(() => Int, 'Its place in the list of wheels, counted from 0.')
  readonly wheel!: number;

  @Required(() => Float, 'Of its centre.')
  readonly xMm!: number;

  @Required(() => Float, 'Of its centre.')
  readonly yMm!: number;

  @Required(() => Float, 'From the start of its travel.')
  readonly movedMm!: number;
}

@Output('LayoutDesign', 'A belt for a layout, in a width and length that are made.', ProposalType)
export class LayoutDesignType extends ProposalType {
  @Required(() => Float, 'Along the cords.')
  readonly beltLengthMm!: number;

  @Required(
    () => BeltPathType,
    'With the tensioner in place, and plain idlers at the pitch line of this belt.',
  )
  readonly path!: BeltPathType;

  @Required(() => [WheelLoadType], 'In the order listed.')
  readonly wheels!: readonly WheelLoadType[];

  @Required(() => [SpanLoadType], 'Each leaves the wheel at the same place in the list.')
  readonly spans!: readonly SpanLoadType[];

  @Required(() => TensionerPositionType, 'Where it stands.')
  readonly tensioner!: TensionerPositionType;

  @Required(
    () => TensionType,
    "How to fit it. The frequency is the longest span's; setting and take-up are along the tensioner's travel.",
  )
  readonly tension!: TensionType;
}

@Output('LayoutDesigns', 'The best belt of each endless variant of that pitch.', SelectionType)
export class LayoutDesignsType extends SelectionType {
  @Required(() => [LayoutDesignType], 'One page, best first.')
  readonly designs!: readonly LayoutDesignType[];
}
