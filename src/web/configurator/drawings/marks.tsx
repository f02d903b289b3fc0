import type { JSX } from 'preact';
import { useUnits } from '../navigation.js';
import type { Pulley } from '../results/figures.js';
import { pulleyPath, type Circle } from './drive-layout.js';

export function ToothedPulley({
  circle,
  teeth,
}: {
  readonly circle: Circle;
  readonly teeth: number;
}): JSX.Element {
  return (
    <g>
      <path class="metal" d={pulleyPath(circle, teeth)} />
      <circle class="bore" cx={circle.x} r={circle.radius / 5} />
      <path class="centre" d={`M${circle.x} ${-circle.radius - 7}V${circle.radius + 7}`} />
    </g>
  );
}

interface LabelProps {
  readonly name: string;
  /** An idler has no teeth. */
  readonly pulley: Partial<Pulley> & Pick<Pulley, 'pitchDiameterMm'>;
  /** At 0 the text starts there; anywhere else it ends there. */
  readonly x: number;
  readonly y: number;
}

export function PulleyLabel({ name, pulley, x, y }: LabelProps): JSX.Element {
  const units = useUnits();
  return (
    <text text-anchor={x ? 'end' : 'start'} x={x} y={y}>
      <tspan class="strong">{name}</tspan>
      <tspan x={x} dy="16">
        {pulley.teeth && `${pulley.teeth} teeth, `}Ø {units.show(pulley.pitchDiameterMm, 'mm')}
      </tspan>
    </text>
  );
}

/** Where a length is broken out, reaching this far to either side of the x axis. */
export function BreakMark({
  x,
  reach,
}: {
  readonly x: number;
  readonly reach: number;
}): JSX.Element {
  const edge = (at: number): string => `M${at} ${-reach}V-6l-4 4l8 4l-4 4V${reach}`;
  return (
    <g>
      <rect class="blank" x={x - 5} y={-reach} width="10" height={2 * reach} />
      <path class="thin" d={edge(x - 5) + edge(x + 5)} />
    </g>
  );
}
