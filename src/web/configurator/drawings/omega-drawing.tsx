import type { JSX } from 'preact';
import type { Design } from '../api/selection.js';
import { useUnits } from '../navigation.js';
import { Dimension, WIDTH } from './dimension.js';
import { BreakMark, PulleyLabel, ToothedPulley } from './marks.js';

type Axis = Extract<Design, { __typename: 'LinearAxisDesign' }>;

const MARGIN = 14;
const CLAMP = 18;
const INNER = WIDTH - 2 * MARGIN;
const BOX = { width: INNER - 2 * CLAMP, height: 130 };
/** Of the belt between the clamps, where its runs are broken out. */
const CARRIAGE_SHARE = 0.55;

interface Props {
  readonly axis: Axis;
  readonly loop: NonNullable<Axis['omega']>;
}

/** The belt lies along the x axis, and rises round the idlers to the pulley at mid travel. */
export function OmegaDrawing({ axis, loop }: Props): JSX.Element {
  const units = useUnits();
  const { pulleyTeeth: teeth, pitchDiameterMm } = axis.rating;
  const heightMm = loop.spanMm + (loop.idlerPitchDiameterMm + pitchDiameterMm) / 2;
  const closeUp = Math.min(
    BOX.height / heightMm,
    (CARRIAGE_SHARE * BOX.width) / axis.carriageLengthMm,
  );
  const isShortened = closeUp * axis.centreDistanceMm > BOX.width;
  const scale = isShortened
    ? closeUp
    : Math.min(BOX.height / heightMm, BOX.width / axis.centreDistanceMm);
  const end = Math.min(BOX.width, scale * axis.centreDistanceMm) / 2;
  const [pulley, idler, idlerX, carriage] = [
    pitchDiameterMm,
    loop.idlerPitchDiameterMm,
    loop.idlerSpacingMm,
    axis.carriageLengthMm,
  ].map((sizeMm) => (scale * sizeMm) / 2) as [number, number, number, number];
  const pulleyY = -idler - scale * loop.spanMm;
  const top = scale * heightMm + 50;
  const distance = units.show(axis.centreDistanceMm, 'mm');
  const belt =
    `M${-end} 0H${-idlerX}A${idler} ${idler} 0 0 0 ${-pulley} ${-idler}V${pulleyY}` +
    `A${pulley} ${pulley} 0 0 1 ${pulley} ${pulleyY}V${-idler}` +
    `A${idler} ${idler} 0 0 0 ${idlerX} 0H${end}`;

  return (
    <figure class="drawing">
      <svg
        viewBox={`${-MARGIN} ${-top} ${WIDTH} ${top + 66}`}
        role="img"
        aria-label={`Omega drive: a pulley of ${teeth} teeth and two idlers, between clamps ${distance} apart`}
      >
        <g transform={`translate(${INNER / 2})`}>
          <rect
            class="plate"
            x={-carriage}
            y={pulleyY - pulley - 8}
            width={2 * carriage}
            height={pulley - pulleyY + 16}
          />
          <g transform={`translate(0 ${pulleyY})`}>
            <ToothedPulley circle={{ x: 0, radius: pulley }} teeth={teeth} />
          </g>
          {[-1, 1].map((side) => (
            <g key={side}>
              <circle
                class="metal"
                cx={side * idlerX}
                cy={-idler}
                r={(scale * loop.idlerDiameterMm) / 2}
              />
              <circle class="bore" cx={side * idlerX} cy={-idler} r={idler / 5} />
            </g>
          ))}
          <path class="belt-line" d={belt} />
          {[-1, 1].map((side) => (
            <g key={side}>
              <rect
                class="weight"
                x={side * (end + CLAMP / 2) - CLAMP / 2}
                y="-7"
                width={CLAMP}
                height="14"
              />
              {isShortened && <BreakMark x={(side * (end + carriage)) / 2} reach={12} />}
            </g>
          ))}
          <Dimension
            from={-carriage}
            to={carriage}
            at={30}
            origins={[8, 8]}
            text={units.show(axis.carriageLengthMm, 'mm')}
          />
          <Dimension from={-end} to={end} at={56} origins={[7, 7]} text={distance} />
        </g>
        <PulleyLabel name="Driver" pulley={{ teeth, pitchDiameterMm }} x={0} y={14 - top} />
        <PulleyLabel
          name="Two plain idlers"
          pulley={{ pitchDiameterMm: loop.idlerDiameterMm }}
          x={INNER}
          y={14 - top}
        />
      </svg>
      <figcaption>
        {isShortened ? 'To scale, with both runs broken out.' : 'To scale.'} The carriage is at mid
        travel.
      </figcaption>
    </figure>
  );
}
