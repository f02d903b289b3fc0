import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';

/** A file may be dropped anywhere on the page: a near miss would open it in the page's place. */
export function DropZone({ onFiles }: { readonly onFiles: (files: File[]) => void }): JSX.Element {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = (name: 'dragover' | 'dragleave' | 'drop', act: (files: File[]) => void): void =>
      addEventListener(
        name,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          act(Array.from(event.dataTransfer.files));
        },
        { signal: listening.signal },
      );
    on('dragover', () => setOver(true));
    on('dragleave', () => setOver(false));
    on('drop', (files) => {
      setOver(false);
      onFiles(files);
    });
    return () => listening.abort();
  }, [onFiles]);

  return (
    <label class={isOver ? 'drop-zone over' : 'drop-zone'}>
      <input
        type="file"
        multiple
        accept=".pdf,.txt,.md,.xlsx,.csv,.tsv,.json"
        onChange={({ currentTarget: input }) => {
          onFiles(Array.from(input.files ?? []));
          // The same file may be chosen again once it is corrected.
          input.value = '';
        }}
      />
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d="M12 15V4M7.5 8.5 12 4l4.5 4.5M4 15v5h16v-5" />
      </svg>
      <b>
        Drop files, or <u>choose them</u>
      </b>
      <small>Data sheets as PDF or text, workbooks, CSV or JSON</small>
    </label>
  );
}
