// What every page has at its head and foot.
import type { ComponentChildren, JSX } from 'preact';
import { ENDPOINT } from '../api/request.js';
import { DISCLAIMER } from '../words.js';

interface Props {
  readonly children?: ComponentChildren;
}

function addressOf(relation: string): string | undefined {
  return document.querySelector<HTMLLinkElement>(`link[rel=${relation}]`)?.href;
}

export function Brand({ children }: Props): JSX.Element {
  return (
    <p class="brand">
      <img src={addressOf('icon')} alt="" width="32" height="32" />
      Pitchline {children}
    </p>
  );
}

export function Colophon({ children }: Props): JSX.Element {
  return (
    <footer class="colophon">
      <p>{DISCLAIMER}</p>
      {children}
      <a href={ENDPOINT}>API playground</a>
      <a href={addressOf('license')}>Third-party licences</a>
    </footer>
  );
}
