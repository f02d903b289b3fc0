import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useNavigation } from '../navigation.js';
import { Link } from '../parts/link.js';
import { startOf, type Place } from '../question/address.js';
import { IDENTIFY } from '../question/identify-form.js';
import { withUnitsTied } from '../sentences.js';

const EXAMPLES = ['25 T10/1250', 'optibelt ALPHA V 32 AT10/3200-HF', 'T10 125 teeth B=50'];

export function placeOfDesignation(designation: string, { units }: Place): Place {
  return { ...startOf('identify', units), values: designation ? { designation } : {} };
}

/** It asks on Enter, since half a designation is often another belt's whole one. */
export function SearchBox({ problem }: { readonly problem: string | undefined }): JSX.Element {
  const { place, go } = useNavigation();
  const { designation = '' } = place.values;
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (!input.current) return;
    input.current.value = designation;
    if (!designation) input.current.focus();
  }, [place.values]);
  const submit = (event: Event): void => {
    event.preventDefault();
    go(placeOfDesignation(input.current?.value.trim() ?? '', place));
  };

  return (
    <form class="search" role="search" aria-labelledby="title" onSubmit={submit}>
      <div>
        <h1 id="title">{IDENTIFY.title}</h1>
        <p class="muted">{IDENTIFY.purpose}</p>
      </div>
      <div class="field">
        <label for="designation">Designation</label>
        <div class="entry">
          <div class="box">
            <input
              id="designation"
              ref={input}
              type="search"
              autocomplete="off"
              autocapitalize="off"
              spellcheck={false}
              aria-invalid={!!problem}
              aria-describedby="designation-remarks"
            />
          </div>
          <button type="submit" class="button primary">
            Identify
          </button>
        </div>
        <div class="remarks" id="designation-remarks" aria-live="polite">
          {problem && <p class="problem">{withUnitsTied(problem)}</p>}
        </div>
        <p class={designation ? 'examples spare' : 'examples'}>
          Such as
          {EXAMPLES.map((example) => (
            <Link key={example} to={placeOfDesignation(example, place)}>
              {example}
            </Link>
          ))}
        </p>
      </div>
    </form>
  );
}
