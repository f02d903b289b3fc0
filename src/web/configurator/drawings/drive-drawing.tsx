import type { JSX } from 'preact';
import type { Design } from '../api/selection.js';
import { useUnits } from '../navigation.js';
import { pulleysOf } from '../results/figures.js';
import { Dimension, WIDTH } from './dimension.js';
import { layOut, loopPath } from './drive-layout.js';
import { BreakMark, PulleyLabel, ToothedPulley } from './marks.js';
import { OmegaDrawing } from './omega-drawing.js';

const MARGIN = 14;
const BOX = { width: WIDTH - 2 * MARGIN, height: 156 };

/** A drive, an axis or a conveyor from the side. A ranking has no layout to draw. */
export function DriveDrawing({ proposal }: { readonly proposal: Design }): JSX.Element | null {
  const units = useUnits();
  const [driver, driven = driver] = pulleysOf(proposal);
  if (proposal.__typename === 'Candidate' || !driver || !driven) return null;
  if (proposal.__typename === 'LayoutDesign') return null;
  if ('omega' in proposal && proposal.omega)
    return <OmegaDrawing axis={proposal} loop={proposal.omega} />;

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
  const counterweightKg = 'counterweightKg' in proposal ? proposal.counterweightKg : 0;
  const cutX = right.x - (gap - carriage) * (counterweightKg ? 0.6 : 0.35);
  const weightX = isShortened ? (cutX + right.x - reach) / 2 : left.x + gap / 2;
  const bottom = reach + (counterweightKg ? 58 : 30);
  const distance = units.show(distanceMm, 'mm');

  return (
    <figure class="drawing">
      <svg
        viewBox={`${-MARGIN} ${-top} ${WIDTH} ${top + bottom + 10}`}
        role="img"
        aria-label={`Pulleys of ${driver.teeth} and ${driven.teeth} teeth, ${distance} apart`}
      >
        <ToothedPulley circle={left} teeth={driver.teeth} />
        <ToothedPulley circle={right} teeth={driven.teeth} />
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
        {counterweightKg > 0 && (
          <g>
            <rect class="weight" x={weightX - 16} y={reach - 5} width="32" height="16" />
            <text text-anchor="middle" x={weightX} y={reach + 27}>
              Counterweight {units.show(counterweightKg, 'kg')}
            </text>
          </g>
        )}
        {isShortened && <BreakMark x={cutX} reach={reach + 9} />}
        <Dimension
          from={left.x}
          to={right.x}
          at={bottom}
          origins={[left.radius + 7, right.radius + 7]}
          text={distance}
        />
        <PulleyLabel name="Driver" pulley={driver} x={0} y={14 - top} />
        <PulleyLabel
          name={'geometry' in proposal ? 'Driven' : 'Return'}
          pulley={driven}
          x={BOX.width}
          y={14 - top}
        />
      </svg>
      <figcaption>
        {isShortened ? 'To scale, with the middle broken out.' : 'To scale.'} Diameters are pitch
        diameters.{counterweightKg > 0 && ' The axis is drawn level.'}
      </figcaption>
    </figure>
  );
}
