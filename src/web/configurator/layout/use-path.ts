import { useEffect, useRef, useState } from 'preact/hooks';
import { TraceBeltDocument, type RouteFragment } from '../../generated/operations.js';
import { request } from '../api/request.js';
import { pathInputOf, type Sketch } from './sketch.js';

/** A drag then asks at most 500 times a minute, of the 1,200 that a server allows by default. */
const PAUSE_MS = 120;
const PATIENCE_MS = 5000;

export type Route = RouteFragment;

export interface Objection {
  readonly message: string;
  readonly wheels: readonly number[] | null;
}

/** With neither a route nor objections, the server gave no answer. */
export interface Trace {
  readonly route: Route | null;
  readonly objections: readonly Objection[];
}

const NO_TRACE: Trace = { route: null, objections: [] };

/** It never fails: the design is asked for too, and says what is wrong. */
export function traceBelt(sketch: Sketch): Promise<Trace> {
  const input = pathInputOf(sketch);
  return request(TraceBeltDocument, { input }, AbortSignal.timeout(PATIENCE_MS)).then(
    ({ beltPath: found }) =>
      found.__typename === 'Refusal'
        ? { route: null, objections: found.reasons }
        : { route: found, objections: [] },
    () => NO_TRACE,
  );
}

/**
 * The latest that is known of the belt's path. Unlike `useAnswer` it does not wait for a pause,
 * so the belt follows a drag. It asks one thing at a time, and nothing while a design gives `known`.
 */
export function usePath(
  sketch: Sketch | null,
  known: Route | null,
): Trace & { isCurrent: boolean } {
  const key = sketch && !known ? JSON.stringify(pathInputOf(sketch)) : null;
  const latest = useRef<{ key: string | null; trace: Trace }>({ key: null, trace: NO_TRACE });
  const [phase, setPhase] = useState<'free' | 'asking' | 'pausing'>('free');
  if (known) latest.current = { key, trace: { route: known, objections: [] } };

  useEffect(() => {
    if (!sketch || key === null || key === latest.current.key || phase !== 'free') return;
    setPhase('asking');
    void traceBelt(sketch).then((trace) => {
      latest.current = { key, trace };
      setPhase('pausing');
      setTimeout(() => setPhase('free'), PAUSE_MS);
    });
  }, [key, phase]);

  return sketch
    ? { ...latest.current.trace, isCurrent: latest.current.key === key }
    : { ...NO_TRACE, isCurrent: true };
}
