import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { BeltSectionFragment } from '../../generated/operations.js';
import { useUnits } from '../navigation.js';
import { Dimension, WIDTH } from './dimension.js';

const TEETH = [0.5, 1.5, 2.5];
const BOX = { width: 320, height: 80 };

/** A section along the belt, from the catalogue's dimensions alone. */
export function ToothProfile({ belt }: { readonly belt: BeltSectionFragment }): JSX.Element {
  const units = useUnits();
  const hatch = useId();
  const { code, pitchMm, toothHeightMm, toothTipWidthMm, flankAngleDeg, guide } = belt.profile;
  const { thicknessMm } = belt;
  if (
    toothHeightMm === null ||
    toothTipWidthMm === null ||
    flankAngleDeg === null ||
    thicknessMm === null
  ) {
    return <p class="muted">The catalogue does not hold enough dimensions to draw this profile.</p>;
  }

  const scale = Math.min(BOX.width / (TEETH.length * pitchMm), BOX.height / thicknessMm);
  const pitch = pitchMm * scale;
  const length = TEETH.length * pitch;
  const tipY = thicknessMm * scale;
  const rootY = tipY - toothHeightMm * scale;
  const halfTip = (toothTipWidthMm * scale) / 2;
  const slope = Math.tan((flankAngleDeg * Math.PI) / 360);
  const halfRoot = halfTip + (tipY - rootY) * slope;
  const outline = TEETH.map((place) => {
    const x = place * pitch;
    return `H${x - halfRoot}L${x - halfTip} ${tipY}H${x + halfTip}L${x + halfRoot} ${rootY}`;
  });
  const body = `M0 0V${rootY}${outline.join('')}H${length}V0Z`;
  const [first, second, third] = [0.5 * pitch, 1.5 * pitch, 2.5 * pitch];
  // The flanks of the last tooth, drawn on beyond its tip to carry the angle.
  const flankX = Math.max(halfTip - 16 * slope, 0);
  const flankY = tipY + (slope > 0 ? (halfTip - flankX) / slope : 16);
  const size = (valueMm: number): string => units.figure(valueMm, 'mm');

  return (
    <figure class="drawing">
      <svg
        viewBox={`${(length - WIDTH) / 2} -34 ${WIDTH} ${tipY + 74}`}
        role="img"
        aria-label={`Tooth profile ${code}: pitch ${size(pitchMm)}, tooth height ${size(toothHeightMm)}, tip width ${size(toothTipWidthMm)}, thickness ${units.show(thicknessMm, 'mm')}, flank angle ${flankAngleDeg}°`}
      >
        <pattern
          id={hatch}
          width="6"
          height="6"
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(45)"
        >
          <path class="hatch" d="M3 0V6" />
        </pattern>
        <path class="section" fill={`url(#${hatch})`} d={body} />
        <path class="centre" d={`M${first} -4V${tipY + 6}M${second} -4V${tipY + 6}`} />
        <Dimension from={first} to={second} at={-16} origins={[0, 0]} text={size(pitchMm)} />
        <Dimension
          from={second - halfTip}
          to={second + halfTip}
          at={tipY + 28}
          origins={[tipY, tipY]}
          text={size(toothTipWidthMm)}
        />
        <Dimension
          upright
          from={0}
          to={tipY}
          at={-20}
          origins={[0, first - halfTip]}
          text={size(thicknessMm)}
        />
        <Dimension
          upright
          from={rootY}
          to={tipY}
          at={length + 16}
          origins={[length, third + halfTip]}
          beyond
          text={size(toothHeightMm)}
        />
        <path
          class="thin"
          d={`M${third - halfTip} ${tipY}L${third - flankX} ${flankY}Q${third} ${flankY - flankX * slope} ${third + flankX} ${flankY}L${third + halfTip} ${tipY}`}
        />
        <text text-anchor="middle" x={third} y={tipY + 31}>
          {flankAngleDeg}°
        </text>
      </svg>
      <figcaption>
        Section along the belt, in {units.converts('mm') ? 'inches' : 'millimetres'}.
        {guide &&
          ` Not shown: the tracking guide, ${size(guide.widthMm)} wide and ${size(guide.heightMm)} high, with flanks at ${guide.angleDeg}°.`}
      </figcaption>
    </figure>
  );
}
