import type { JSX } from 'preact';
import { ToothProfile } from '../drawings/tooth-profile.js';
import { useUnits } from '../navigation.js';
import { Facts, type Fact } from '../parts/facts.js';
import type { Units } from '../units.js';
import { capitalised, CORDS, FABRICS } from '../words.js';
import { BeltCurve } from './belt-curve.js';
import type { Belt, BeltProps } from './belt.js';
import { Lengths } from './lengths.js';
import { Pulleys } from './pulleys.js';
import { SpeedTable, VariantTable, WidthTable } from './tables.js';

interface Props extends BeltProps {
  /** For a belt that is not stored, whose curve cannot be asked for. */
  readonly curve?: JSX.Element;
}

export function DataSheet({ belt, curve }: Props): JSX.Element {
  const units = useUnits();
  return (
    <article class="card data-sheet">
      <p class="eyebrow">
        {belt.family.manufacturer} · {belt.code}
      </p>
      <h2>{belt.name}</h2>
      <p class="muted">
        {[belt.source, belt.edition && `edition ${belt.edition}`].filter(Boolean).join(', ')}
      </p>
      <div class="pair">
        <div>
          <h3>Tooth profile {belt.profile.code}</h3>
          <ToothProfile belt={belt} />
          <h3>Construction</h3>
          <Facts facts={constructionOf(belt, units)} />
        </div>
        <div>
          <h3>Capacity against speed</h3>
          {curve ?? <BeltCurve belt={belt} />}
        </div>
      </div>
      <h3>Limits and tolerances</h3>
      <Facts facts={limitsOf(belt, units)} />
      <h3>Variants</h3>
      <VariantTable belt={belt} />
      <h3>Lengths</h3>
      <Lengths belt={belt} />
      <h3>Widths</h3>
      <WidthTable belt={belt} />
      <h3>What a tooth carries</h3>
      <SpeedTable belt={belt} />
      <Pulleys belt={belt} />
    </article>
  );
}

function printer(units: Units) {
  return (value: number | null, unit: string, prefix = ''): string | null =>
    value === null
      ? null
      : prefix + (units.converts(unit) ? units.show(value, unit) : units.showGiven(value, unit));
}

function list(...parts: (string | null)[]): string | null {
  return parts.filter(Boolean).join(', ') || null;
}

function constructionOf(belt: Belt, units: Units): Fact[] {
  const show = printer(units);
  const fabrics = belt.fabrics.map(({ fabric, minLengthMm, orderCode }) =>
    list(FABRICS[fabric].toLowerCase(), orderCode, show(minLengthMm, 'mm', 'from ')),
  );
  return [
    ['Body', list(belt.material, show(belt.hardnessShoreA, 'Shore A'), belt.colour)],
    ['Cord', list(CORDS[belt.cord], show(belt.cordDiameterMm, 'mm', 'Ø '))],
    ['Fabric', list(belt.fabricMaterial, belt.fabricColour)],
    ['Fabric on offer', capitalised(fabrics.join('; ')) || 'None'],
  ];
}

function limitsOf(belt: Belt, units: Units): Fact[] {
  const show = printer(units);
  return [
    [
      'Smallest pulley',
      list(units.show(belt.minPulleyTeeth, 'teeth'), show(belt.minPitchDiameterMm, 'mm', 'Ø ')),
    ],
    ['With reverse bending', show(belt.minPulleyTeethReverseBending, 'teeth')],
    ['Smallest inside idler', show(belt.minInsideIdlerDiameterMm, 'mm', 'Ø ')],
    ['Smallest outside idler', show(belt.minOutsideIdlerDiameterMm, 'mm', 'Ø ')],
    ['Shortest clamp', show(belt.minClampTeeth, 'teeth')],
    ['Highest belt speed', show(belt.maxBeltSpeedMPerS, 'm/s') ?? 'Not printed'],
    ['Length tolerance', show(belt.lengthToleranceMmPerM, 'mm/m', '± ')],
    ['Width tolerance', show(belt.widthToleranceMm, 'mm', '± ')],
    ['Thickness tolerance', show(belt.thicknessToleranceMm, 'mm', '± ')],
    ['Widths between those listed', belt.intermediateWidths ? 'Yes' : 'No'],
    ['Guide carries load', belt.profile.guide && (belt.guideCarriesLoad ? 'Yes' : 'No')],
  ];
}
