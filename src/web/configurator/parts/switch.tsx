import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

interface Props {
  readonly label: string;
  readonly options: readonly string[];
  readonly chosen: number;
  readonly onChoose: (index: number) => void;
}

/** Radio buttons, drawn as one control. */
export function Switch({ label, options, chosen, onChoose }: Props): JSX.Element {
  const name = useId();
  return (
    <div class="switch" role="radiogroup" aria-label={label}>
      {options.map((option, index) => (
        <label key={option}>
          <input
            type="radio"
            name={name}
            checked={index === chosen}
            onChange={() => onChoose(index)}
          />
          <span>{option}</span>
        </label>
      ))}
    </div>
  );
}
