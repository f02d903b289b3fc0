import type { JSX } from 'preact';
import { CurveDocument, type CapacityCurveInput } from '../../generated/operations.js';
import { Failure, request } from '../api/request.js';
import type { Design } from '../api/selection.js';
import { useAnswer } from '../api/use-answer.js';
import { FailureBanner } from '../parts/messages.js';
import { VARIANTS } from '../words.js';
import { CapacityChart, type Series } from './capacity-chart.js';
import { ticksTo } from './ticks.js';

type Wanted = Omit<Series, 'points'> & { readonly input: CapacityCurveInput };

/** Enough of the curve to see it fall, even for a slow or standing belt. */
const LEAST_RANGE_RPM = 500;

/** The curves of some proposals, each with its own duty point: a load's force depends on the pulley. */
export function ProposalChart({
  proposals,
}: {
  readonly proposals: readonly Design[];
}): JSX.Element {
  const fastest = Math.max(...proposals.map(({ rating }) => rating.speedRpm));
  const maxSpeedRpm = ticksTo(Math.max(2 * fastest, LEAST_RANGE_RPM)).at(-1);
  const wanted = proposals.map(({ rank, rating, designForceN, startForceN }): Wanted => {
    const { belt, variant, widthMm, pulleyTeeth, wrapAngleDeg, speedRpm } = rating;
    return {
      name: `${proposals.length > 1 ? `${rank}. ` : ''}${belt.code}, ${VARIANTS[variant].toLowerCase()}`,
      duty: { speedRpm, forceN: designForceN, startForceN },
      input: { belt: belt.code, variant, widthMm, pulleyTeeth, wrapAngleDeg, maxSpeedRpm },
    };
  });
  const answer = useAnswer(wanted, (all, signal) =>
    Promise.all(all.map((one) => askSeries(one, signal))),
  );

  if (answer.failure) return <FailureBanner answer={answer} />;
  return (
    <div
      class="chart-place"
      data-state={answer.isCurrent ? 'current' : 'waiting'}
      aria-busy={!answer.isCurrent}
    >
      {answer.data && <CapacityChart series={answer.data} />}
    </div>
  );
}

async function askSeries({ input, ...series }: Wanted, signal: AbortSignal): Promise<Series> {
  const { capacityCurve: curve } = await request(CurveDocument, { input }, signal);
  if (curve.__typename === 'CapacityCurve') return { ...series, points: curve.points };
  throw new Failure(curve.reasons.map(({ message }) => message).join(' '));
}
