import type { JSX } from 'preact';
import { useAccess } from '../prices/access.js';
import {
  itemsOf,
  separatorOf,
  type ChoiceField,
  type ListField,
  type Options,
} from '../question/fields.js';
import { inputAttributes, Remarks, type ControlProps } from './control.js';

export function ChoiceControl(props: ControlProps<ChoiceField>): JSX.Element {
  const { field, value, onChange } = props;
  const chosen = value || (field.unset ?? '');
  const { seesPrices } = useAccess();
  const options = Object.entries(field.options).filter(
    ([option]) => option !== field.pricedOption || seesPrices || option === chosen,
  );
  return (
    <div class={`field ${field.layout ?? ''}`}>
      <label for={field.path}>{field.label}</label>
      <select
        {...inputAttributes(props)}
        value={chosen}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {field.unset === undefined && (
          <option value="">{field.required ? 'Choose…' : 'Any'}</option>
        )}
        {chosen && !Object.hasOwn(field.options, chosen) && <option>{chosen}</option>}
        {options.map(([option, label]) => (
          <option key={option} value={option}>
            {label}
          </option>
        ))}
      </select>
      <Remarks {...props} />
    </div>
  );
}

interface PlainChoiceProps {
  readonly id: string;
  readonly label: string;
  readonly value: string;
  readonly options: readonly (readonly [value: string, text: string])[];
  readonly onChange: (value: string) => void;
}

/** A choice that is no input of a question, so it is never empty or wrong. */
export function PlainChoice({
  id,
  label,
  value,
  options,
  onChange,
}: PlainChoiceProps): JSX.Element {
  return (
    <ChoiceControl
      field={{
        type: 'choice',
        path: id,
        label,
        unset: value,
        options: Object.fromEntries(options),
      }}
      value={value}
      problem={undefined}
      onChange={onChange}
    />
  );
}

export function FlagControl(props: ControlProps<ChoiceField>): JSX.Element {
  const { field, value, onChange } = props;
  const change = (text: string): void => onChange(text === field.unset ? '' : text);
  return (
    <div class="field wide">
      <label class="flag">
        <input
          {...inputAttributes(props)}
          type="checkbox"
          checked={(value || field.unset) === 'true'}
          onChange={(event) => change(String(event.currentTarget.checked))}
        />
        {field.label}
      </label>
      <Remarks {...props} />
    </div>
  );
}

/** None ticked means all. An entry that only the address knows is shown too, to be unticked. */
export function ListControl(
  props: ControlProps<ListField> & { readonly options: Options },
): JSX.Element {
  const { field, value, options, onChange } = props;
  const items = itemsOf(field, value);
  const labels = new Map(Object.entries(options));
  const toggle = (item: string): void => {
    const next = items.includes(item) ? items.filter((each) => each !== item) : [...items, item];
    onChange(next.join(separatorOf(field)));
  };
  return (
    <fieldset class="field wide" aria-describedby={`${field.path}-remarks`}>
      <legend>
        {field.label} {items.length === 0 && <small>· all</small>}
      </legend>
      <div class="chips">
        {[...new Set([...labels.keys(), ...items])].map((item) => (
          <label key={item}>
            <input type="checkbox" checked={items.includes(item)} onChange={() => toggle(item)} />
            <span>{labels.get(item) ?? item}</span>
          </label>
        ))}
      </div>
      <Remarks {...props} />
    </fieldset>
  );
}

export function TextControl(props: ControlProps<ListField>): JSX.Element {
  const { field, value, onChange } = props;
  return (
    <div class="field wide">
      <label for={field.path}>{field.label}</label>
      <div class="box">
        <input
          {...inputAttributes(props)}
          type="text"
          autocomplete="off"
          spellcheck={false}
          placeholder="all"
          value={value}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      </div>
      <Remarks {...props} />
    </div>
  );
}
