import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { roundStep } from '../drawings/ticks.js';
import { useUnits } from '../navigation.js';
import { project, steadyFrame, type Frame, type Size } from './frame.js';
import { nameOf, Plan, sizeOf } from './plan.js';
import type { Point } from './plane.js';
import type { Disc } from './sketch.js';
import type { Route } from './use-path.js';

/** A wheel on its way. The address changes only when it is put down. */
export interface Move {
  readonly index: number;
  readonly start: Point;
}

interface Props {
  readonly discs: readonly Disc[];
  readonly route: Route | null;
  readonly selected: number;
  readonly failing: ReadonlySet<number>;
  readonly isStale: boolean;
  readonly onSelect: (index: number) => void;
  /** Null gives the move up. */
  readonly onMove: (move: Move | null) => void;
  readonly onDrop: (move: Move, by: 'pointer' | 'keys') => void;
}

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
/** 1 mm, or 0.05 in. */
const KEY_STEP_MM = { metric: 1, us: 1.27 };
/** In pixels. A press that moves less only selects. */
const SLOP = 4;
const FINGER = 44;

/** The drawing, with a button over each wheel that moves it by pointer or by keys. */
export function Board(props: Props): JSX.Element {
  const { discs, selected, failing, onSelect, onMove, onDrop } = props;
  const units = useUnits();
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const grip = useRef<{ disc: Disc; x: number; y: number; pointerId: number } | null>(null);
  const moving = useRef<Move | null>(null);
  const held = useRef<Frame | null>(null);
  if (size && !grip.current) {
    held.current = steadyFrame(held.current, discs, size, Math.min(size.width / 9, 56));
  }
  const frame = held.current;

  const move = (next: Move | null): void => {
    moving.current = next;
    onMove(next);
  };
  const drop = (by: 'pointer' | 'keys'): void => {
    const last = moving.current;
    [grip.current, moving.current] = [null, null];
    if (last) onDrop(last, by);
  };
  const giveUp = (): void => {
    grip.current = null;
    move(null);
  };

  const drag = (event: PointerEvent, index: number): void => {
    if (!frame || grip.current?.pointerId !== event.pointerId) return;
    const { disc, x, y } = grip.current;
    if (!moving.current && Math.hypot(event.pageX - x, event.pageY - y) < SLOP) return;
    const [left, top] = project(frame, disc);
    const within = (by: number, from: number, length: number): number =>
      (Math.min(Math.max(from + by, 0), length) - from) / frame.scale;
    // Round coordinates, about a pixel apart.
    const step = roundStep(units.fromMetric(0.7 / frame.scale, 'mm'));
    const stepMm = units.toMetric(step, 'mm');
    const snapped = (mm: number): number => stepMm * Math.round(mm / stepMm);
    const xMm = snapped(disc.start.xMm + within(event.pageX - x, left, frame.width));
    const yMm = snapped(disc.start.yMm - within(event.pageY - y, top, frame.height));
    move({ index, start: { xMm, yMm } });
  };
  const press = (event: KeyboardEvent, disc: Disc, index: number): void => {
    if (event.key === 'Escape') giveUp();
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const stepMm = KEY_STEP_MM[units.system] * (event.shiftKey ? 10 : 1);
    const { xMm, yMm } = moving.current?.start ?? disc.start;
    onSelect(index);
    move({ index, start: { xMm: xMm + arrow[0] * stepMm, yMm: yMm + arrow[1] * stepMm } });
  };

  const handle = (disc: Disc, index: number, shown: Frame): JSX.Element => {
    const [left, top] = project(shown, disc);
    const side = Math.max(2 * disc.radiusMm * shown.scale, FINGER);
    const place = `x ${units.show(disc.start.xMm, 'mm')}, y ${units.show(disc.start.yMm, 'mm')}`;
    const verdict = failing.has(index) ? ', fails' : '';
    return (
      <button
        key={index}
        type="button"
        class="handle"
        style={{ left, top, width: side, height: side }}
        aria-label={`Move wheel ${index + 1}: ${nameOf(disc)}, ${sizeOf(disc, units)}, ${place}${verdict}`}
        aria-describedby="board-help"
        aria-current={index === selected}
        onClick={() => onSelect(index)}
        onPointerDown={(event) => {
          if (event.button !== 0 || !event.isPrimary) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          grip.current = { disc, x: event.pageX, y: event.pageY, pointerId: event.pointerId };
          onSelect(index);
        }}
        onPointerMove={(event) => drag(event, index)}
        onPointerUp={(event) => event.isPrimary && drop('pointer')}
        onPointerCancel={giveUp}
        onKeyDown={(event) => press(event, disc, index)}
        onKeyUp={(event) => event.key in ARROWS && drop('keys')}
        onBlur={() => !grip.current && drop('keys')}
      />
    );
  };

  return (
    <div class="board" ref={element} inert={props.isStale}>
      {frame && <Plan {...props} frame={frame} />}
      {frame && discs.map((disc, index) => handle(disc, index, frame))}
    </div>
  );
}

function useSize(element: { readonly current: HTMLElement | null }): Size | null {
  const [size, setSize] = useState<Size | null>(null);
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return undefined;
    const measure = (): void => setSize({ width: target.clientWidth, height: target.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    return () => observer.disconnect();
  }, []);
  return size;
}
