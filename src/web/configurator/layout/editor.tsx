import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { NavigationContext, useNavigation } from '../navigation.js';
import { Button } from '../parts/button.js';
import { Link } from '../parts/link.js';
import { Switch } from '../parts/switch.js';
import { startOf } from '../question/address.js';
import type { Problems } from '../question/read-input.js';
import { Board, type Move } from './board.js';
import type { LayoutDesign, LayoutSelection } from './designs.js';
import * as edits from './edits.js';
import { EXAMPLES } from './examples.js';
import { FEWEST_WHEELS, layoutOf, MOST_WHEELS, valuesOf, type Layout } from './layout-values.js';
import { around } from './plane.js';
import { sketchOf, type Sketch } from './sketch.js';
import { traceBelt, usePath } from './use-path.js';
import { failingOf, Verdict, WheelVerdict } from './verdict.js';
import { WheelPanel } from './wheel-panel.js';

interface Props {
  readonly problems: readonly Problems[];
  /** Null unless it answers the layout as it stands. */
  readonly selection: LayoutSelection | null;
  /** The one last chosen. Until the next is in, the tensioner stays where this one has it. */
  readonly design: LayoutDesign | undefined;
}

const ADDITIONS = { driven: 'Pulley', toothed: 'Toothed idler', plain: 'Back idler' } as const;

/** The drawing, and the wheel that is being worked on. */
export function Editor({ problems, ...answer }: Props): JSX.Element {
  const navigation = useNavigation();
  const { place } = navigation;
  const { edit, editLater } = useEdits();
  const [move, setMove] = useState<Move | null>(null);
  const [picked, select] = useState(() =>
    Math.max(
      problems.findIndex((found) => Object.keys(found).length > 0),
      0,
    ),
  );

  const stored = layoutOf(place.values);
  const after = ({ index, start }: Move): Layout =>
    edits.withWheel(stored, index, edits.coordinates(start));
  const layout = move ? after(move) : stored;
  const count = layout.wheels.length;
  const index = Math.min(picked, count - 1);
  const selection = move ? null : answer.selection;
  const design = (selection && answer.design) ?? null;
  const sketch = sketchOf(layout, answer.design?.tensioner);
  const trace = usePath(sketch, design?.path ?? null);
  const failing = failingOf(trace, selection);
  // A figure that is half typed must not wipe the drawing.
  const drawn = useRef<Sketch | null>(null);
  drawn.current = sketch ?? drawn.current;

  const add = (role: keyof typeof ADDITIONS): void => {
    if (!sketch) return;
    editLater(edits.addWheel(layout, sketch, role, traceBelt), (added) => {
      select(added.index);
      return added.layout;
    });
  };
  const swap = (by: number): void => {
    const other = (index + by + count) % count;
    edit(edits.swapWheels(layout, index, other));
    select(other);
  };

  return (
    <section class="card editor" aria-label="Wheels and belt">
      <div class="editor-plan">
        <div class="tools">
          <div role="group" aria-label="Add a wheel">
            {Object.entries(ADDITIONS).map(([role, name]) => (
              <Button
                key={role}
                label={`Add ${name.toLowerCase()}`}
                isOff={!sketch || count >= MOST_WHEELS}
                onPress={() => add(role as keyof typeof ADDITIONS)}
              >
                {`+ ${name}`}
              </Button>
            ))}
          </div>
        </div>
        {drawn.current ? (
          <Board
            discs={drawn.current.discs}
            route={trace.route}
            selected={index}
            failing={new Set(failing?.objections.flatMap(({ wheels }) => wheels ?? []))}
            isStale={!sketch}
            onSelect={select}
            onMove={setMove}
            onDrop={(last, by) => {
              edit(after(last), by === 'keys' ? `move ${last.index}` : undefined);
              setMove(null);
            }}
          />
        ) : (
          <p class="board empty">The drawing needs the pitch, and each wheel’s place and size.</p>
        )}
        <p class="board-help" id="board-help">
          To scale. Drag a wheel<span>, or use the arrow keys and Shift</span>. Go back to undo.
        </p>
        <div class="editor-verdict" role="status" aria-busy={!trace.isCurrent || move !== null}>
          <Verdict trace={trace} failing={failing} design={design} />
        </div>
      </div>

      <div class="editor-wheel" role="group" aria-label={`Wheel ${index + 1} of ${count}`}>
        <div class="wheel-picker">
          <h2>Wheel</h2>
          <Switch
            label="Wheel"
            options={layout.wheels.map((_, each) => String(each + 1))}
            chosen={index}
            onChoose={select}
          />
        </div>
        {/* The fields follow a drag. */}
        <NavigationContext.Provider
          value={{ ...navigation, place: { ...place, values: valuesOf(layout) } }}
        >
          <WheelPanel
            index={index}
            wheel={around(layout.wheels, index)}
            problems={problems[index] ?? {}}
            onRole={(role) => edit(edits.setRole(layout, index, role))}
            onSide={(side) =>
              editLater(edits.setSide(layout, sketch, index, side, traceBelt), (next) => next)
            }
            onTensioner={(isOn) =>
              edit(edits.setTensioner(layout, sketch, trace.route, isOn ? index : null))
            }
          />
        </NavigationContext.Provider>
        {design && <WheelVerdict design={design} index={index} />}
        <div class="tools">
          <div role="group" aria-label="Place in the belt’s order">
            <small aria-hidden="true">Order</small>
            <Button onPress={() => swap(-1)}>Earlier</Button>
            <Button onPress={() => swap(1)}>Later</Button>
          </div>
          <Button
            isOff={count <= FEWEST_WHEELS}
            onPress={() => edit(edits.removeWheel(layout, index))}
          >
            Remove
          </Button>
        </div>
      </div>

      <div class="tools editor-foot">
        <p>
          Start from
          {Object.entries(EXAMPLES).map(([name, values]) => (
            <Link key={name} to={{ ...startOf('layout', place.units), values }}>
              {name}
            </Link>
          ))}
        </p>
        <Button
          onPress={() => {
            edit(edits.reverse(layout, trace.route));
            select((count - index) % count);
          }}
        >
          Reverse belt
        </Button>
      </div>
    </section>
  );
}

function useEdits(): {
  edit: (layout: Layout, step?: string) => void;
  /** For an edit that asks the server first. It is dropped if the layout has changed meanwhile. */
  editLater: <T>(work: Promise<T>, finish: (result: T) => Layout) => void;
} {
  const navigation = useNavigation();
  const latest = useRef<typeof navigation | null>(null);
  latest.current = navigation;
  useEffect(() => () => void (latest.current = null), []);
  const edit = (layout: Layout, step?: string): void =>
    latest.current?.go({ values: valuesOf(layout), page: 1, rejectedPage: 1, sheet: false }, step);
  return {
    edit,
    editLater: (work, finish) =>
      void work.then((result) => {
        if (latest.current?.place.values === navigation.place.values) edit(finish(result));
      }),
  };
}
