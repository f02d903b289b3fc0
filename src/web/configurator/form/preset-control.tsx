import type { JSX } from 'preact';
import { presetOf, type NumberField, type Preset } from '../question/fields.js';
import type { ControlProps } from './control.js';
import { NumberControl } from './number-control.js';

type Props = ControlProps<NumberField> & { readonly onPreset: (preset: Preset) => void };

/** A figure to choose by name or to type. The address holds the figure alone. */
export function PresetControl({ onPreset, ...props }: Props): JSX.Element {
  const { field, value } = props;
  const chosen = presetOf(field, value);
  const id = `${field.path}-preset`;
  const choose = (text: string): void => {
    const preset = presetOf(field, text);
    if (preset) onPreset(preset);
    else props.onChange('');
  };
  return (
    <>
      <div class="field wide">
        <label for={id}>{field.presets?.label}</label>
        <select
          id={id}
          value={chosen ? value : ''}
          onChange={(event) => choose(event.currentTarget.value)}
        >
          {field.presets?.figures.map((preset) => (
            <option key={preset.name} value={preset.value}>
              {preset.name}
            </option>
          ))}
          <option value="">Own figure</option>
        </select>
      </div>
      <NumberControl
        {...props}
        field={chosen ? { ...field, hint: `From ${chosen.credit}.` } : field}
      />
    </>
  );
}
