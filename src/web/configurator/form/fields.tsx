import { Fragment, type JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { FilterChoicesQuery } from '../../generated/operations.js';
import { useNavigation } from '../navigation.js';
import { Switch } from '../parts/switch.js';
import {
  fieldsOf,
  waysInUse,
  type Alternatives,
  type Entry,
  type Field,
  type ListField,
  type Options,
  type Preset,
  type Values,
} from '../question/fields.js';
import type { Problems } from '../question/read-input.js';
import { ChoiceControl, FlagControl, ListControl, TextControl } from './choice-controls.js';
import { NumberControl } from './number-control.js';
import { PresetControl } from './preset-control.js';

interface Props {
  readonly entries: readonly Entry[];
  readonly problems: Problems;
  readonly choices?: FilterChoicesQuery | null;
}

/** The controls of some entries. Each change goes straight into the address. */
export function Fields({ entries, problems, choices = null }: Props): JSX.Element {
  const { place, go } = useNavigation();
  const { values } = place;
  const setAside = useRef<Record<string, string | undefined>>({}).current;
  const ask = (next: Values, step?: string): void =>
    go({ values: next, page: 1, rejectedPage: 1, sheet: false }, step);

  /** `stays` keeps an emptied field in the address, where it marks the way chosen. */
  const control = (field: Field, stays = field.required): JSX.Element => {
    const { path } = field;
    const onChange = (value: string): void =>
      ask(value || stays ? { ...values, [path]: value } : without(values, [field]), path);
    const props = { value: values[path] ?? '', problem: problems[path], onChange };
    switch (field.type) {
      case 'choice':
        return <ChoiceControl key={path} field={field} {...props} />;
      case 'flag':
        return <FlagControl key={path} field={field} {...props} />;
      case 'list': {
        const options = optionsOf(field, choices);
        if (!options) return <TextControl key={path} field={field} {...props} />;
        return <ListControl key={path} field={field} options={options} {...props} />;
      }
      default:
        if (field.presets) {
          const onPreset = ({ value, implies }: Preset): void =>
            ask({ ...implies, ...values, [path]: String(value) });
          return <PresetControl key={path} field={field} onPreset={onPreset} {...props} />;
        }
        return <NumberControl key={path} field={field} {...props} />;
    }
  };

  const alternatives = (entry: Alternatives): JSX.Element => {
    const inUse = waysInUse(entry, values);
    const choose = (index: number): void => {
      for (const { path } of inUse.flatMap((way) => way.fields)) setAside[path] = values[path];
      const restored = (entry.ways[index]?.fields ?? [])
        .filter(({ path }, position) => position === 0 || setAside[path])
        .map(({ path }) => [path, setAside[path] ?? ''] as const);
      ask({ ...without(values, fieldsOf([entry])), ...Object.fromEntries(restored) });
    };
    return (
      <Fragment key={entry.label}>
        <div class="ways">
          <span aria-hidden="true">{entry.label}</span>
          <Switch
            label={entry.label}
            options={entry.ways.map((way) => way.label)}
            chosen={inUse.length === 1 ? entry.ways.findIndex((way) => way === inUse[0]) : -1}
            onChoose={choose}
          />
        </div>
        {inUse.flatMap((way) => way.fields.map((field, index) => control(field, index === 0)))}
      </Fragment>
    );
  };

  return (
    <div class="fields">
      {entries.map((entry) =>
        entry.type === 'alternatives' ? alternatives(entry) : control(entry),
      )}
    </div>
  );
}

function without(values: Values, fields: readonly Field[]): Values {
  const kept = Object.entries(values).filter(
    ([path]) => !fields.some((field) => field.path === path),
  );
  return Object.fromEntries(kept);
}

function optionsOf(field: ListField, choices: FilterChoicesQuery | null): Options | undefined {
  if (!field.source) return field.options;
  const names =
    field.source === 'manufacturers'
      ? choices?.families.map((family) => family.manufacturer)
      : choices?.[field.source].map(({ code }) => code);
  return Object.fromEntries((names ?? []).map((name) => [name, name]));
}
