import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  readonly heading: string;
  readonly setCount: number;
  readonly hasProblem: boolean;
  readonly children: ComponentChildren;
}

/** Opens by itself for a value or an error, and never shuts by itself. */
export function Fold({ heading, setCount, hasProblem, children }: Props): JSX.Element {
  const element = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => {
    if (element.current && (setCount > 0 || hasProblem)) element.current.open = true;
  }, [setCount, hasProblem]);
  return (
    <details ref={element}>
      <summary>
        {heading} {setCount > 0 && <small>{setCount} set</small>}
      </summary>
      {children}
    </details>
  );
}
