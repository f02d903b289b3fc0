import type { JSX } from 'preact';
import { PitchesDocument, type PitchesQuery } from '../../generated/operations.js';
import { request } from '../api/request.js';
import { follow, questionOf } from '../api/selection.js';
import { useAnswer } from '../api/use-answer.js';
import { useNavigation, useUnits } from '../navigation.js';
import type { Options } from '../question/fields.js';
import { Results } from '../results/results.js';
import { Workspace } from '../results/workspace.js';
import { SelectionSheet } from '../sheet/selection-sheet.js';
import { askLayout, type LayoutDesign } from './designs.js';
import { Editor } from './editor.js';
import { fitFrame } from './frame.js';
import { LAYOUT, withPitches } from './layout-form.js';
import { layoutOf, type Layout } from './layout-values.js';
import { Plan } from './plan.js';
import { adviceOn, placeFailure, readLayout } from './read-layout.js';
import { sketchOf } from './sketch.js';
import { InputTable, SpanTable, WheelTable } from './tables.js';
import './layout-tab.css';

/** Enough to recognise a pitch by. */
const PROFILES_NAMED = 4;
const SHEET_PLAN = { width: 480, height: 270 };

export function LayoutView(): JSX.Element {
  const { place } = useNavigation();
  const units = useUnits();
  const layout = layoutOf(place.values);
  const { input, driveProblems, wheelProblems } = readLayout(layout);
  const question = questionOf('layout', input ?? {}, place);
  const answer = useAnswer(input && question, askLayout);
  const pitches = useAnswer({ revision: answer.data?.catalogueRevision }, (_, signal) =>
    request(PitchesDocument, {}, signal),
  );

  const problems = answer.failure ? placeFailure(layout, units, answer.failure) : wheelProblems;
  const designs = answer.data?.proposals ?? [];
  const design = follow(designs, place.pick) ?? designs[0];
  const discs = sketchOf(layout)?.discs;
  return (
    <Workspace
      form={withPitches(pitchOptions(pitches.data))}
      unreadable={driveProblems}
      advice={adviceOn(layout, problems)}
      answer={answer}
      editor={
        <Editor
          problems={problems}
          selection={answer.isCurrent ? answer.data : null}
          design={design}
        />
      }
      sheet={(selection) => (
        <SelectionSheet form={LAYOUT} selection={selection}>
          {design && <SheetSections layout={layout} design={design} />}
        </SelectionSheet>
      )}
    >
      {(selection) => (
        <Results question={question} selection={selection}>
          {design && discs && (
            <section class="card loads" aria-labelledby="loads-title">
              <h2 id="loads-title">Wheels and spans of number {design.rank}</h2>
              <WheelTable design={design} discs={discs} />
              <SpanTable design={design} />
              <p class="muted">
                Forces are without the service factor. A shaft is pulled towards the angle given: 0°
                is right, 90° up.
              </p>
            </section>
          )}
        </Results>
      )}
    </Workspace>
  );
}

/** A layout's drawing is part of its inputs, so a long sheet keeps it. */
function SheetSections({
  layout,
  design,
}: {
  readonly layout: Layout;
  readonly design: LayoutDesign;
}): JSX.Element | null {
  const discs = sketchOf(layout, design.tensioner)?.discs;
  if (!discs) return null;
  return (
    <>
      <div class="sheet-plan" data-may-run-on>
        <Plan frame={fitFrame(discs, SHEET_PLAN, 34)} discs={discs} route={design.path} />
        <InputTable wheels={layout.wheels} discs={discs} />
      </div>
      <h2>Wheels and spans, without service factor</h2>
      <div class="sheet-loads">
        <WheelTable design={design} discs={discs} />
        <SpanTable design={design} />
      </div>
    </>
  );
}

/** A pitch names a kind of belt, so it stays in millimetres whatever the units shown. */
function pitchOptions(found: PitchesQuery | null): Options {
  const profiles = found?.profiles.toSorted((a, b) => a.pitchMm - b.pitchMm) ?? [];
  return Object.fromEntries(
    profiles.map(({ pitchMm }) => {
      const codes = profiles.filter((each) => each.pitchMm === pitchMm).map(({ code }) => code);
      const more = codes.length > PROFILES_NAMED ? ' …' : '';
      return [pitchMm, `${pitchMm} mm: ${codes.slice(0, PROFILES_NAMED).join(', ')}${more}`];
    }),
  );
}
