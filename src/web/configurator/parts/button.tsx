import type { ComponentChildren, JSX } from 'preact';

interface Props {
  readonly look?: 'primary' | 'danger' | 'primary danger' | 'quiet';
  readonly isOff?: boolean;
  readonly label?: string;
  readonly onPress: () => void;
  readonly children: ComponentChildren;
}

/** It keeps the keyboard's focus while it is off, which a truly disabled button would drop. */
export function Button({ look, isOff = false, label, onPress, children }: Props): JSX.Element {
  return (
    <button
      type="button"
      class={look ? `button ${look}` : 'button'}
      aria-disabled={isOff}
      aria-label={label}
      onClick={() => isOff || onPress()}
    >
      {children}
    </button>
  );
}
