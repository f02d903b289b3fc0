import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { DataSheet } from '../../configurator/catalogue/data-sheet.js';
import { CapacityChart } from '../../configurator/drawings/capacity-chart.js';
import { PlainChoice } from '../../configurator/form/choice-controls.js';
import { VARIANTS } from '../../configurator/words.js';
import type { BeltWithCurvesFragment as BeltWithCurves } from '../../generated/operations.js';
import { useWork, WorkStatus } from '../parts/work.js';
import { moreOfPreview, type Preview } from './preview.js';
import { SheetText } from './sheet-text.js';

/** A data sheet by its file's name or else a belt by its code, and a line to point out. */
export interface Spot {
  readonly name: string;
  readonly line?: number;
}

interface Props {
  readonly preview: Preview;
  readonly spot: Spot | null;
  readonly onSpot: (spot: Spot) => void;
}

const isSame = (a: string | null, b: string | null): boolean =>
  a?.toUpperCase() === b?.toUpperCase();

/** One belt as it would be saved, beside the text that it came from if it has one. */
export function BeltPreview({ preview, spot, onSpot }: Props): JSX.Element | null {
  const { change, sheets, problems, written } = preview;
  const touched = (written?.writtenBelt ? written.changes : []).filter(
    ({ entity, kind, code }) =>
      entity === 'BELT' && kind !== 'REMOVED' && !sheets.some((each) => isSame(each.code, code)),
  );
  const choices = [
    ...sheets
      .filter(({ lines }) => lines.length > 0)
      .map((sheet) => ({ name: sheet.name, code: sheet.code, sheet })),
    ...touched.map(({ code }) => ({ name: code, code, sheet: null })),
  ];
  const chosen = choices.find(({ name }) => name === spot?.name) ?? choices[0];
  const code = chosen?.code ?? null;

  const work = useWork();
  const [fetched, setFetched] = useState(written?.writtenBelt ? [written.writtenBelt] : []);
  const shown = fetched.find(({ belt }) => isSame(belt.code, code));
  useEffect(() => {
    if (shown || !written || code === null) return;
    work.start(`Working out ${code}`, async (signal) => {
      const more = { withBelt: true, belt: code, first: 0 };
      const { writtenBelt } = await moreOfPreview(change, written, more, signal);
      if (writtenBelt) setFetched((last) => [...last, writtenBelt]);
    });
  }, [code]);
  if (!chosen) return null;

  return (
    <section class="belt-preview">
      <div class="heading">
        <h2>{chosen.sheet ? 'What was read' : 'The belt after saving'}</h2>
        {choices.length > 1 && (
          <PlainChoice
            id="preview-belt"
            label="Belt"
            value={chosen.name}
            options={choices.map((each) => [each.name, each.code ?? each.name])}
            onChange={(name) => onSpot({ name })}
          />
        )}
      </div>
      <div class={chosen.sheet && written ? 'beside' : undefined}>
        {chosen.sheet && (
          <SheetText key={chosen.name} sheet={chosen.sheet} problems={problems} spot={spot} />
        )}
        <div>
          {shown ? (
            <DataSheet key={code} belt={shown.belt} curve={<Curves {...shown} />} />
          ) : (
            <WorkStatus work={work} />
          )}
        </div>
      </div>
    </section>
  );
}

const inMm = (width: number): string => `${width}\u00a0mm`;

/** Every variant's curve in one width. */
function Curves({ sizeCurves }: BeltWithCurves): JSX.Element {
  const widths = [...new Set(sizeCurves.map(({ widthMm }) => widthMm))].sort((a, b) => a - b);
  const [width, setWidth] = useState(inMm(widths[0] ?? 0));
  const curves = sizeCurves.flatMap(({ curve, ...size }) =>
    curve && inMm(size.widthMm) === width
      ? [{ ...size, points: curve.points, key: JSON.stringify(curve) }]
      : [],
  );
  // Where the teeth are the limit, variants share one curve, and one line would hide the other.
  const series = [...new Map(curves.map((each) => [each.key, each])).values()].map(
    ({ key, points, pulleyTeeth }) => {
      const variants = curves
        .filter((each) => each.key === key)
        .map(({ variant }) => VARIANTS[variant]);
      return { name: `${variants.join(' / ')}, on ${pulleyTeeth}\u00a0teeth`, points };
    },
  );
  return (
    <>
      <div class="fields curve-fields">
        <PlainChoice
          id="preview-width"
          label="Width"
          value={width}
          options={widths.map((each) => [inMm(each), inMm(each)])}
          onChange={setWidth}
        />
      </div>
      {series.length > 0 && <CapacityChart series={series} />}
    </>
  );
}
