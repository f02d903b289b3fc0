import type { ComponentChildren, JSX } from 'preact';
import { useUnits } from '../navigation.js';
import type { Field } from '../question/fields.js';
import { inUnits, withUnitsTied } from '../sentences.js';

export interface ControlProps<F extends Field = Field> {
  readonly field: F;
  readonly value: string;
  readonly problem: string | undefined;
  readonly onChange: (value: string) => void;
}

/** Ties an input to its label, and to the remarks below it. */
export function inputAttributes({ field, problem }: ControlProps): {
  id: string;
  name: string;
  'aria-invalid': boolean;
  'aria-describedby': string;
} {
  const { path } = field;
  return {
    id: path,
    name: path,
    'aria-invalid': !!problem,
    'aria-describedby': `${path}-unit ${path}-remarks`,
  };
}

export function Remarks({
  field,
  problem,
  children,
}: ControlProps & { readonly children?: ComponentChildren }): JSX.Element {
  const units = useUnits();
  return (
    <div class="remarks" id={`${field.path}-remarks`} aria-live="polite">
      {problem && <p class="problem">{withUnitsTied(problem)}</p>}
      {children}
      {!problem && field.hint && <p>{inUnits(field.hint, units)}</p>}
    </div>
  );
}
