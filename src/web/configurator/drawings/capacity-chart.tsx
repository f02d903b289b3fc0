import type { JSX } from 'preact';
import { useUnits } from '../navigation.js';
import { WIDTH } from './dimension.js';
import { ticksTo } from './ticks.js';

export interface Point {
  readonly speedRpm: number;
  readonly usableForceN: number;
}

export interface Series {
  readonly name: string;
  readonly points: readonly Point[];
  readonly duty?: { speedRpm: number; forceN: number; startForceN: number | null };
}

const HEIGHT = 220;
const PLOT = { left: 48, right: WIDTH - 20, top: 26, bottom: HEIGHT - 38 };

/** Usable force over speed. The API's points are joined by straight lines, as it says to. */
export function CapacityChart({ series }: { readonly series: readonly Series[] }): JSX.Element {
  const units = useUnits();
  const points = series.flatMap((each) => each.points);
  const force = (forceN: number): number => units.fromMetric(forceN, 'N');
  const speeds = ticksTo(Math.max(...points.map((point) => point.speedRpm)));
  const forces = ticksTo(force(Math.max(...points.map((point) => point.usableForceN))));
  const x = (speed: number): number =>
    PLOT.left + ((PLOT.right - PLOT.left) * speed) / (speeds.at(-1) ?? 1);
  const y = (shown: number): number =>
    PLOT.bottom - ((PLOT.bottom - PLOT.top) * shown) / (forces.at(-1) ?? 1);
  const dutyText = ({ duty }: Series): string =>
    duty ? `${units.show(duty.forceN, 'N')} at ${units.show(duty.speedRpm, '1/min')}` : '';

  const plot = (each: Series, index: number): JSX.Element => {
    const { duty } = each;
    const line = each.points
      .map((point) => `${x(point.speedRpm)} ${y(force(point.usableForceN))}`)
      .join('L');
    const [first, last] = [each.points[0]?.speedRpm ?? 0, each.points.at(-1)?.speedRpm ?? 0];
    return (
      <g key={each.name} class={`series series-${index}`}>
        {index === 0 && (
          <path class="area" d={`M${x(first)} ${y(0)}L${line}L${x(last)} ${y(0)}Z`} />
        )}
        <path class="curve" d={`M${line}`} />
        {duty && index === 0 && (
          <path class="guide" d={`M${x(0)} ${y(force(duty.forceN))}H${x(duty.speedRpm)}V${y(0)}`} />
        )}
        {duty && <circle class="duty" cx={x(duty.speedRpm)} cy={y(force(duty.forceN))} r="5" />}
        {duty?.startForceN && (
          <circle class="start" cx={x(0)} cy={y(force(duty.startForceN))} r="4" />
        )}
      </g>
    );
  };

  return (
    <figure class="drawing">
      <svg
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={`Usable force against speed for ${series.map(({ name }) => name).join('; ')}`}
      >
        {forces.map((tick) => (
          <g key={tick}>
            <path
              class={tick === 0 ? 'thin' : 'grid'}
              d={`M${PLOT.left} ${y(tick)}H${PLOT.right}`}
            />
            <text text-anchor="end" x={PLOT.left - 9} y={y(tick) + 4}>
              {tick}
            </text>
          </g>
        ))}
        {speeds.map((tick) => (
          <g key={tick}>
            <path class="thin" d={`M${x(tick)} ${PLOT.bottom}v4`} />
            <text text-anchor="middle" x={x(tick)} y={PLOT.bottom + 18}>
              {tick}
            </text>
          </g>
        ))}
        <text x="0" y="12">
          Usable force, {units.name('N')}
        </text>
        <text text-anchor="end" x={WIDTH} y={HEIGHT - 3}>
          Pulley speed, {units.name('1/min')}
        </text>
        {series.map(plot).reverse()}
      </svg>
      <figcaption>
        {series.map((each, index) => (
          <p key={each.name} class={`key series-${index}`}>
            <svg viewBox="0 0 26 10" aria-hidden="true">
              <path class="curve" d="M0 5H26" />
            </svg>
            <span>{each.name}</span>
            {each.duty && <span class="duty-text">{dutyText(each)}</span>}
          </p>
        ))}
        {series.some(({ duty }) => duty) && (
          <p>
            A dot is the duty point, service factor included.
            {series.some(({ duty }) => duty?.startForceN) && ' A ring is the starting load.'}
          </p>
        )}
      </figcaption>
    </figure>
  );
}
