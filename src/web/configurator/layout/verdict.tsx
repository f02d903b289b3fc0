import type { JSX } from 'preact';
import { useUnits } from '../navigation.js';
import { Facts } from '../parts/facts.js';
import { Notices } from '../parts/messages.js';
import { headlineOf, percent } from '../results/figures.js';
import { concernsText } from '../results/remarks.js';
import { VARIANTS } from '../words.js';
import type { LayoutDesign, LayoutSelection } from './designs.js';
import type { Objection, Trace } from './use-path.js';

/** Why the layout fails. */
export interface Failing {
  readonly title: string;
  readonly belt?: string;
  readonly objections: readonly Objection[];
}

/** An impossible path fails every belt. Otherwise the belt with the fewest reasons speaks for all. */
export function failingOf(trace: Trace, selection: LayoutSelection | null): Failing | null {
  const rejected = selection?.totalCount === 0 ? selection.rejected : null;
  const best = rejected?.toSorted((a, b) => a.reasons.length - b.reasons.length)[0];
  // A design knows more than a path does, such as that no belt has teeth on its back.
  const ofPath = best?.reasons.filter(({ code }) => code === 'BELT_PATH_IMPOSSIBLE') ?? [];
  const objections = ofPath.length > 0 ? ofPath : trace.objections;
  if (objections.length > 0) return { title: 'The belt cannot run like this', objections };
  if (!rejected) return null;
  if (!best) return { title: 'No belt of this pitch is among those considered', objections: [] };
  const { belt, variant, reasons } = best;
  return {
    title: `No belt passes. For ${belt.code}, ${VARIANTS[variant].toLowerCase()}:`,
    belt: belt.code,
    objections: reasons,
  };
}

interface Props {
  readonly trace: Trace;
  readonly failing: Failing | null;
  readonly design: LayoutDesign | null;
}

/** The answer in a few words, beside the drawing. */
export function Verdict({ trace: { route }, failing, design }: Props): JSX.Element | null {
  const units = useUnits();
  if (design) {
    const concerns = design.concerns.length;
    const { wheel, movedMm } = design.tensioner;
    return (
      <p>
        <b>{headlineOf(design)}</b> passes, {percent(design.utilisation)} used
        {concerns > 0 && `, with ${concernsText(concerns)}`}. Wheel {wheel + 1} stands{' '}
        {units.show(movedMm, 'mm')} along its travel.
      </p>
    );
  }
  if (failing?.objections.length) {
    return <Notices fail title={failing.title} belt={failing.belt} notices={failing.objections} />;
  }
  return (
    route && (
      <p>
        This path is about {units.show(route.beltLengthMm, 'mm')} long.{' '}
        {failing && `${failing.title}.`}
      </p>
    )
  );
}

/** How one wheel fares, below its fields. */
export function WheelVerdict({
  design,
  index,
}: {
  readonly design: LayoutDesign;
  readonly index: number;
}): JSX.Element | null {
  const units = useUnits();
  const [load, geometry] = [design.wheels[index], design.path.wheels[index]];
  if (!load || !geometry) return null;
  return (
    <Facts
      facts={[
        ['Speed', units.show(load.speedRpm, '1/min')],
        ['Wrap', units.show(geometry.wrapAngleDeg, '°')],
        ['In mesh', units.showIfKnown(geometry.teethInMesh, 'teeth')],
        ['Teeth used', load.utilisation === null ? null : percent(load.utilisation)],
      ]}
    />
  );
}
