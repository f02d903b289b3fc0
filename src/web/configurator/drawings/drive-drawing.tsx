import type { JSX } from 'preact';
import type { Proposal } from '../api/selection.js';
import { useUnits } from '../navigation.js';
import { pulleysOf, type Pulley } from '../results/figures.js';
import { Dimension, WIDTH } from './dimension.js';
import { layOut, loopPath, pulleyPath, type Circle } from './drive-layout.js';

const MARGIN = 14;
const BOX = { width: WIDTH - 2 * MARGIN, height: 156 };

/** A drive, an axis or a conveyor from the side. A ranking has no layout to draw. */
export function DriveDrawing({ proposal }: { readonly proposal: Proposal }): JSX.Element | null {
  const units = useUnits();
  const [driver, driven = driver] = pulleysOf(proposal);
  if (proposal.__typename === 'Candidate' || !driver || !driven) return null;

  const distanceMm =
    'geometry' in proposal ? proposal.geometry.centreDistanceMm : proposal.centreDistanceMm;
  const carriageMm = 'carriageLengthMm' in proposal ? proposal.carriageLengthMm : 0;
  const diameters = [driver.pitchDiameterMm, driven.pitchDiameterMm] as const;
  const { left, right, scale, isShortened } = layOut(diameters, distanceMm, carriageMm, BOX);
  const reach = Math.max(left.radius, right.radius);
  const top = reach + (carriageMm ? 76 : 48);
  const gap = right.x - left.x;
  const carriage = carriageMm * scale;
  const carriageX = left.x + (gap - carriage) * (isShortened ? 0.25 : 0.5);
  const cutX = right.x - (gap - carriage) * 0.35;
  const cut = (x: number): string => `M${x} ${-reach - 9}V-6l-4 4l8 4l-4 4V${reach + 9}`;
  const distance = units.show(distanceMm, 'mm');

  const pulley = (circle: Circle, { teeth }: Pulley): JSX.Element => (
    <g>
      <path class="metal" d={pulleyPath(circle, teeth)} />
      <circle class="bore" cx={circle.x} r={circle.radius / 5} />
      <path class="centre" d={`M${circle.x} ${-circle.radius - 7}V${circle.radius + 7}`} />
    </g>
  );
  const label = (name: string, { teeth, pitchDiameterMm }: Pulley, x: number): JSX.Element => (
    <text text-anchor={x ? 'end' : 'start'} x={x} y={14 - top}>
      <tspan class="strong">{name}</tspan>
      <tspan x={x} dy="16">
        {teeth} teeth, Ø {units.show(pitchDiameterMm, 'mm')}
      </tspan>
    </text>
  );

  return (
    <figure class="drawing">
      <svg
        viewBox={`${-MARGIN} ${-top} ${WIDTH} ${top + reach + 40}`}
        role="img"
        aria-label={`Pulleys of ${driver.teeth} and ${driven.teeth} teeth, ${distance} apart`}
      >
        {pulley(left, driver)}
        {pulley(right, driven)}
        <path class="centre" d={`M${left.x - left.radius - 7} 0H${right.x + right.radius + 7}`} />
        <path class="belt-line" d={loopPath(left, right)} />
        {proposal.__typename === 'ConveyorDesign' && (
          <rect
            class="metal"
            x={left.x + reach + 6}
            y={2.5 - reach}
            width={Math.max(0, gap - 2 * reach - 12)}
            height="5"
          />
        )}
        {carriage > 0 && (
          <g>
            <rect class="metal" x={carriageX} y={-reach - 9} width={carriage} height="14" />
            <Dimension
              from={carriageX}
              to={carriageX + carriage}
              at={-reach - 20}
              origins={[-reach - 9, -reach - 9]}
              text={units.show(carriageMm, 'mm')}
            />
          </g>
        )}
        {isShortened && (
          <g>
            <rect class="blank" x={cutX - 5} y={-reach - 9} width="10" height={2 * reach + 18} />
            <path class="thin" d={cut(cutX - 5) + cut(cutX + 5)} />
          </g>
        )}
        <Dimension
          from={left.x}
          to={right.x}
          at={reach + 30}
          origins={[left.radius + 7, right.radius + 7]}
          text={distance}
        />
        {label('Driver', driver, 0)}
        {label('geometry' in proposal ? 'Driven' : 'Return', driven, BOX.width)}
      </svg>
      <figcaption>
        {isShortened ? 'To scale, with the middle broken out.' : 'To scale.'} Diameters are pitch
        diameters.
      </figcaption>
    </figure>
  );
}
