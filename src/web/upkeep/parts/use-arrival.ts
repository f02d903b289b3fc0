import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** Brings the focus, and with it the view, to an element that has just appeared. */
export function useArrival<T extends HTMLElement>(): RefObject<T> {
  const element = useRef<T>(null);
  useEffect(() => {
    element.current?.focus();
  }, []);
  return element;
}
