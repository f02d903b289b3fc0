import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { csvFile } from './csv.js';
import { fileNameOf, type Quotation } from './quotation.js';

/** Long enough for a browser to start saving. */
const LINK_LIFE_MS = 60_000;

function save(file: Blob, name: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_LIFE_MS);
}

/** The buttons that save a parts list. */
export function Downloads({ quotation }: { readonly quotation: Quotation }): JSX.Element {
  const [hasFailed, setFailed] = useState(false);
  const name = fileNameOf(quotation);
  const saveXlsx = (): void => {
    import('./xlsx.js')
      .then(async ({ xlsxFile }) => save(await xlsxFile(quotation), `${name}.xlsx`))
      .catch(() => setFailed(true));
  };
  return (
    <span class="downloads" role="group" aria-label="Parts list for a quotation">
      <button type="button" class="button" onClick={saveXlsx}>
        Save as XLSX
      </button>
      <button type="button" class="button" onClick={() => save(csvFile(quotation), `${name}.csv`)}>
        Save as CSV
      </button>
      {hasFailed && (
        <span class="failed" role="alert">
          The workbook could not be made. Reload the page, or save as CSV.
        </span>
      )}
    </span>
  );
}
