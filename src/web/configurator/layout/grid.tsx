import type { JSX } from 'preact';
import { roundStep } from '../drawings/ticks.js';
import { useUnits } from '../navigation.js';
import { project, type Frame } from './frame.js';

const LEAST_SPACING = 44;
/** Keeps figures out of the corners. */
const EDGE = 34;

/** Lines at round coordinates, in the units shown. */
export function Grid({ frame }: { readonly frame: Frame }): JSX.Element {
  const units = useUnits();
  const { width, height, centre, scale } = frame;
  const step = roundStep(units.fromMetric(LEAST_SPACING / scale, 'mm'));
  const stepMm = units.toMetric(step, 'mm');
  const marks = (middleMm: number, length: number): { mm: number; text: string }[] => {
    const first = Math.ceil((middleMm - length / scale / 2) / stepMm);
    return Array.from({ length: Math.ceil(length / scale / stepMm) }, (_, index) => ({
      mm: (first + index) * stepMm,
      text: String(Number(((first + index) * step).toPrecision(9))).replace('-', '−'),
    }));
  };
  const columns = marks(centre.xMm, width).map(({ mm, text }) => ({
    at: project(frame, { xMm: mm, yMm: 0 })[0],
    text,
  }));
  const rows = marks(centre.yMm, height).map(({ mm, text }) => ({
    at: project(frame, { xMm: 0, yMm: mm })[1],
    text,
  }));
  const lines = [
    ...columns.map(({ at }) => `M${at} 0V${height}`),
    ...rows.map(({ at }) => `M0 ${at}H${width}`),
  ];
  return (
    <g class="plan-grid">
      <path d={lines.join('')} />
      {columns
        .filter(({ at }) => at > EDGE && at < width - EDGE / 2)
        .map(({ at, text }) => (
          <text key={text} x={at} y={height - 5} text-anchor="middle">
            {text}
          </text>
        ))}
      {rows
        .filter(({ at }) => at > EDGE / 4 && at < height - EDGE / 1.5)
        .map(({ at, text }) => (
          <text key={text} x="5" y={at + 3.5}>
            {text}
          </text>
        ))}
      <text x="5" y={height - 5}>
        {units.name('mm')}
      </text>
    </g>
  );
}
