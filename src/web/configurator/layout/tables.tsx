import type { JSX } from 'preact';
import { useUnits } from '../navigation.js';
import type { Values } from '../question/fields.js';
import { percent } from '../results/figures.js';
import type { LayoutDesign } from './designs.js';
import { nameOf, sizeOf } from './plan.js';
import { around } from './plane.js';
import { numberIn, type Disc } from './sketch.js';

/** A cell that is null is a dash, and a column of nothing else is left out. */
type Column = readonly [title: string, unit: string, cells: readonly (number | string | null)[]];

interface TableProps {
  readonly label: string;
  readonly corner: string;
  readonly rows: readonly string[];
  readonly columns: readonly Column[];
}

function Table({ label, corner, rows, columns }: TableProps): JSX.Element {
  const units = useUnits();
  const shown = columns.filter(([, , cells]) => cells.some((cell) => cell !== null));
  return (
    <div class="layout-table" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">{corner}</th>
            {shown.map(([title, unit]) => (
              <th key={title} scope="col" class="figure">
                {title} <small>{units.name(unit)}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={row}>
              <th scope="row">{row}</th>
              {shown.map(([title, unit, cells]) => {
                const cell = cells[index] ?? '–';
                return (
                  <td key={title} class="figure">
                    {typeof cell === 'number' ? units.figure(cell, unit) : cell}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

interface Props {
  readonly design: LayoutDesign;
  readonly discs: readonly Disc[];
}

function wheelRows(discs: readonly Disc[]): string[] {
  return discs.map((disc, index) => `${index + 1}\u2002${nameOf(disc)}`);
}

export function WheelTable({ design: { wheels, path }, discs }: Props): JSX.Element {
  const loaded = (name: 'forceN' | 'torqueNm'): (number | null)[] =>
    wheels.map((wheel) => (wheel.forceN > 0 ? wheel[name] : null));
  const columns: Column[] = [
    ['Speed', '1/min', wheels.map((wheel) => wheel.speedRpm)],
    ['Torque', 'Nm', loaded('torqueNm')],
    ['Force', 'N', loaded('forceN')],
    ['Wrap', '°', path.wheels.map((wheel) => wheel.wrapAngleDeg.toFixed(0))],
    ['Mesh', 'teeth', path.wheels.map((wheel) => wheel.teethInMesh)],
    [
      'Teeth used',
      '',
      wheels.map(({ utilisation: used }) => (used === null ? null : percent(used))),
    ],
    ['Shaft at\u00a0rest', 'N', wheels.map((wheel) => wheel.staticShaftLoadN)],
    ['Shaft running', 'N', wheels.map((wheel) => wheel.shaftLoadN)],
    ['Towards', '°', wheels.map((wheel) => Math.round(wheel.shaftLoadDirectionDeg))],
    ['Shaft reversed', 'N', wheels.map((wheel) => wheel.reverseShaftLoadN)],
  ];
  return <Table label="Wheels" corner="Wheel" rows={wheelRows(discs)} columns={columns} />;
}

export function SpanTable({ design: { spans } }: Pick<Props, 'design'>): JSX.Element {
  const rows = spans.map((_, index) => `${index + 1} to ${((index + 1) % spans.length) + 1}`);
  const columns: Column[] = [
    ['Length', 'mm', spans.map((span) => span.lengthMm)],
    ['Tension running', 'N', spans.map((span) => span.tensionN)],
    ['Tension reversed', 'N', spans.map((span) => span.reverseTensionN)],
    ['Frequency at\u00a0rest', 'Hz', spans.map((span) => span.frequencyHz)],
    ['Propped to 1\u00a0m', 'Hz', spans.map((span) => span.proppedFrequencyHz)],
  ];
  return <Table label="Spans" corner="Span" rows={rows} columns={columns} />;
}

/** The wheels as they were given, for the sheet. */
export function InputTable({
  wheels,
  discs,
}: Pick<Props, 'discs'> & { readonly wheels: readonly Values[] }): JSX.Element {
  const units = useUnits();
  const given = (title: string, name: string, unit: string): Column => [
    title,
    unit,
    wheels.map((wheel) => (wheel[name] ? units.given(numberIn(wheel, name), unit) : null)),
  ];
  const sizes = wheels.map((_, index) => {
    const disc = around(discs, index);
    return sizeOf(disc, units) + (disc.side === 'BACK' ? ', back' : '');
  });
  const columns: Column[] = [
    ['Size', '', sizes],
    given('x', 'xMm', 'mm'),
    given('y', 'yMm', 'mm'),
    given('Power', 'powerKw', 'kW'),
    given('Torque', 'torqueNm', 'Nm'),
    given('Shaft Ø', 'shaftMm', 'mm'),
    given('Travel', 'tensioner.travelMm', 'mm'),
    given('Towards', 'tensioner.directionDeg', '°'),
  ];
  return <Table label="Wheels as given" corner="Wheel" rows={wheelRows(discs)} columns={columns} />;
}
