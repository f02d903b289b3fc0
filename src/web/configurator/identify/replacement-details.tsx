import type { JSX } from 'preact';
import { keyOfReplacement, type Identification, type Replacement } from '../api/identify.js';
import { useNavigation, useUnits } from '../navigation.js';
import { FactSections } from '../parts/facts.js';
import { Link, toTop } from '../parts/link.js';
import { Notices } from '../parts/messages.js';
import { startOf, type Place } from '../question/address.js';
import { PartsSection } from '../quotation/parts-section.js';
import { DataSheetLink, DetailsCard } from '../results/details.js';
import type { UnitSystem } from '../units.js';
import { cautionsOf, factsOf, quotationOfReplacement, verdictOf } from './likeness.js';
import { placeOfDesignation } from './search-box.js';

interface Props {
  readonly found: Identification;
  readonly replacement: Replacement;
  readonly rank: number;
}

export function ReplacementDetails({ found, replacement, rank }: Props): JSX.Element {
  const units = useUnits();
  const { belt, variant, orderCode, partsList } = replacement;
  return (
    <DetailsCard
      eyebrow={`Number ${rank}${orderCode ? ' · order code' : ''}`}
      headline={orderCode ?? belt.name}
      list={partsList}
    >
      <p class="muted">
        {verdictOf(replacement)}. Belt {belt.code}.
      </p>
      <p class="actions">
        <Link
          class="button primary"
          to={nextPlace(found, replacement, units.system)}
          onFollow={toTop}
        >
          {variant === 'LINEAR' ? 'Size a linear axis with it' : 'Check a drive with it'}
        </Link>
        <DataSheetLink code={belt.code} />
      </p>
      {found.widthMm === null && <Widths replacement={replacement} />}
      <Notices notices={cautionsOf(replacement)} belt={belt.code} />
      <PartsSection quotation={quotationOfReplacement(found, replacement)} />
      <FactSections sections={factsOf(replacement, units)} level="h3" />
    </DetailsCard>
  );
}

/** Each link asks again with that width, which an order code and a price need. */
function Widths({ replacement }: { readonly replacement: Replacement }): JSX.Element {
  const { place } = useNavigation();
  const units = useUnits();
  const withWidth = (mm: number): Place => ({
    ...placeOfDesignation(`${place.values.designation ?? ''} ${mm} mm wide`, place),
    pick: keyOfReplacement(replacement),
  });
  return (
    <>
      <h3>Choose a width</h3>
      <p class="actions widths">
        {replacement.widthsMm.map((mm) => (
          <Link
            key={mm}
            class="button"
            to={withWidth(mm)}
            onFollow={() => document.getElementById('details')?.focus({ preventScroll: true })}
          >
            {units.show(mm, 'mm')}
          </Link>
        ))}
      </p>
    </>
  );
}

/** The form holds the belt alone: a verdict must never rest on an example's load. */
function nextPlace(
  { fabric }: Identification,
  { belt, variant, widthsMm, lengthMm }: Replacement,
  units: UnitSystem,
): Place {
  const widthMm = widthsMm.length === 1 ? String(widthsMm[0]) : '';
  const coating: Place['values'] = fabric ? { fabric } : {};
  if (variant === 'LINEAR') {
    const room: Place['values'] = widthMm ? { maxWidthMm: widthMm } : {};
    return {
      ...startOf('axis', units),
      values: { 'filter.belts': belt.code, ...room, ...coating },
    };
  }
  const beltLengthMm = lengthMm === null ? '' : String(lengthMm);
  return {
    ...startOf('check', units),
    values: { belt: belt.code, variant, widthMm, beltLengthMm, ...coating },
  };
}
