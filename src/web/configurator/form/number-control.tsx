import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useUnits } from '../navigation.js';
import type { NumberField } from '../question/fields.js';
import { readNumber } from '../question/numbers.js';
import { inputAttributes, Remarks, type ControlProps } from './control.js';

/** A hundredth of an inch: the most by which the page rounds a length. */
const INCH_ROUNDING_MM = 0.254;

/** The value is always metric, and only typing changes it: switching units cannot make it drift. */
export function NumberControl(props: ControlProps<NumberField>): JSX.Element {
  const { field, value, onChange } = props;
  const unit = field.unit ?? '';
  const units = useUnits();
  const [draft, setDraft] = useState({ text: '', value: '', system: units.system });

  const isTyped = draft.value === value && draft.system === units.system;
  const metric = readNumber(value).value;
  const text = isTyped ? draft.text : metric === null ? value : units.given(metric, unit);
  const reading = readNumber(text);
  const others = isTyped || reading.value === null ? reading.others : [];

  const madeNear = (sizeMm: number, toleranceMm: number): number | null => {
    const made = units.converts(unit) ? field.nearestMade?.(sizeMm) : undefined;
    return made && Math.abs(made - sizeMm) <= toleranceMm ? made : null;
  };
  const store = (number: number): string => {
    const exact = units.toMetric(number, unit);
    return String(madeNear(exact, INCH_ROUNDING_MM) ?? exact);
  };
  // Belts are marked in millimetres, which someone working in inches may well copy.
  const isMarked = !!field.nearestMade && units.converts(unit) && metric !== null;
  const markedMm = isTyped && reading.value !== null ? madeNear(reading.value, 0) : null;
  const type = (typed: string): void => {
    const number = readNumber(typed).value;
    const next = number === null ? typed.trim() : store(number);
    setDraft({ text: typed, value: next, system: units.system });
    onChange(next);
  };
  const choose = (stored: string): void => {
    setDraft({ text: '', value: '', system: units.system });
    onChange(stored);
    document.getElementById(field.path)?.focus();
  };
  const named = (number: number): string => `${number}\u00a0${units.name(unit)}`.trim();

  return (
    <div class={`field ${field.layout ?? ''}`}>
      <label for={field.path}>{field.label}</label>
      <div class="box">
        <input
          {...inputAttributes(props)}
          type="text"
          inputMode={field.isSigned ? 'text' : field.type === 'whole' ? 'numeric' : 'decimal'}
          autocomplete="off"
          aria-required={field.required}
          placeholder={field.unset}
          value={text}
          onInput={(event) => type(event.currentTarget.value)}
        />
        <span id={`${field.path}-unit`}>{units.name(unit)}</span>
      </div>
      <Remarks {...props}>
        {others.length > 0 && (
          <p class="readings">
            {reading.value !== null && `Read as ${named(reading.value)}. `}
            {others.map((number) => (
              <button
                key={number}
                type="button"
                class="button"
                onClick={() => choose(store(number))}
              >
                Use {named(number)}
              </button>
            ))}
          </p>
        )}
        {isMarked && <p>That is {Number(metric.toFixed(2))}&nbsp;mm.</p>}
        {markedMm !== null && (
          <p class="readings">
            <button type="button" class="button" onClick={() => choose(String(markedMm))}>
              Use {markedMm}&nbsp;mm
            </button>
          </p>
        )}
      </Remarks>
    </div>
  );
}
