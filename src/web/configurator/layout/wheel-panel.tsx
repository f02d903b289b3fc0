import type { JSX } from 'preact';
import { ChoiceControl, FlagControl } from '../form/choice-controls.js';
import { Fields } from '../form/fields.js';
import { Switch } from '../parts/switch.js';
import {
  fieldsOf,
  type Entry,
  type Field,
  type NumberField,
  type Values,
} from '../question/fields.js';
import type { Problems } from '../question/read-input.js';
import { flag, load } from '../question/shared-fields.js';
import {
  isTensioner,
  LOADS,
  ofWheel,
  roleOf,
  ROLES,
  SIDES,
  SLIDE,
  WHEEL_FIELDS,
  wheelForm,
} from './layout-form.js';
import type { Role } from './layout-form.js';
import { wheelPath } from './layout-values.js';

interface Props {
  readonly index: number;
  readonly wheel: Values;
  readonly problems: Problems;
  readonly onRole: (role: Role) => void;
  readonly onSide: (side: keyof typeof SIDES) => void;
  readonly onTensioner: (isOn: boolean) => void;
}

/** The fields of one wheel. */
export function WheelPanel({ index, wheel, problems, ...on }: Props): JSX.Element {
  const inUse = fieldsOf(wheelForm(wheel).main);
  const numbers = (names: readonly string[], from: readonly Field[] = inUse): NumberField[] =>
    from
      .filter(({ path }) => names.includes(path))
      .map((field) => ofWheel(index, field) as NumberField);
  const placed = Object.fromEntries(
    Object.entries(problems).map(([name, problem]) => [wheelPath(index, name), problem]),
  );
  const fields = (entries: readonly Entry[]): JSX.Element | false =>
    entries.length > 0 && <Fields entries={entries} problems={placed} />;

  return (
    <div class="wheel-fields">
      <ChoiceControl
        field={ofWheel(index, {
          type: 'choice',
          path: 'role',
          label: 'Role',
          options: ROLES,
          unset: 'toothed',
        })}
        value={roleOf(wheel)}
        problem={problems.isDriver}
        onChange={(role) => on.onRole(role as Role)}
      />
      {fields([
        ...numbers(['xMm', 'yMm', 'teeth', 'diameterMm', 'shaftMm']),
        ...(roleOf(wheel) === 'driven' ? [load(...numbers(LOADS, WHEEL_FIELDS))] : numbers(LOADS)),
      ])}
      {inUse.some(({ path }) => path === 'side') && (
        <div class="remarks">
          <div class="ways">
            <span aria-hidden="true">Side of the belt</span>
            <Switch
              label="Side of the belt"
              options={Object.values(SIDES)}
              chosen={Object.keys(SIDES).indexOf(wheel.side ?? 'TEETH')}
              onChoose={(way) => on.onSide(way === 0 ? 'TEETH' : 'BACK')}
            />
          </div>
          {problems.side && <p class="problem">{problems.side}</p>}
        </div>
      )}
      <FlagControl
        field={ofWheel(index, flag<string>('tensioner', 'Slides to tension the belt'))}
        value={String(isTensioner(wheel))}
        problem={undefined}
        onChange={(text) => on.onTensioner(text === 'true')}
      />
      {fields(numbers(SLIDE))}
    </div>
  );
}
