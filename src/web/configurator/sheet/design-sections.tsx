import type { ComponentChildren, JSX } from 'preact';
import type { Basis, Design } from '../api/selection.js';
import { DriveDrawing } from '../drawings/drive-drawing.js';
import { ProposalChart } from '../drawings/proposal-chart.js';
import { ToothProfile } from '../drawings/tooth-profile.js';
import { useUnits } from '../navigation.js';
import { FactSections } from '../parts/facts.js';
import { PartsTable } from '../quotation/parts-table.js';
import { figuresOf, pulleysOf, sizeText } from '../results/figures.js';
import { notesOnParts } from '../results/pulley-list.js';
import type { Units } from '../units.js';
import { CalculationTable } from './tables.js';

export function subtitleOf(design: Design, units: Units): string {
  if (design.__typename === 'LayoutDesign') {
    return `${sizeText(design, units)}, round ${design.wheels.length} wheels`;
  }
  const pulleys = pulleysOf(design).map(
    ({ teeth, pitchDiameterMm }) =>
      `${units.show(teeth, 'teeth')} (Ø\u00a0${units.show(pitchDiameterMm, 'mm')})`,
  );
  return `${sizeText(design, units)}, on ${pulleys.join(' driving ')}`;
}

/** The middle of a sheet: a design's pictures, parts, figures and formulas. */
export function DesignSections({
  basis,
  design,
  pictures,
}: {
  readonly basis: Basis;
  readonly design: Design;
  readonly pictures?: ComponentChildren;
}): JSX.Element {
  const units = useUnits();
  return (
    <>
      {pictures ?? (
        <div class="pictures">
          {design.__typename === 'Candidate' ? (
            <ToothProfile belt={design.rating.belt} />
          ) : (
            <DriveDrawing proposal={design} />
          )}
          <ProposalChart proposals={[design]} />
        </div>
      )}
      <PartsTable
        list={design.partsList}
        heading={<h2>Parts list</h2>}
        notes={notesOnParts(design, units)}
      />
      <FactSections sections={figuresOf(basis, design, units)} level="h2" />
      <h2>Calculation</h2>
      <CalculationTable proposal={design} />
    </>
  );
}
