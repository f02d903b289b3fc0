import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { saveFile } from '../parts/save-file.js';
import { csvFile } from './csv.js';
import { fileNameOf, type Quotation } from './quotation.js';

/** The buttons that save a parts list. */
export function Downloads({ quotation }: { readonly quotation: Quotation }): JSX.Element {
  const [hasFailed, setFailed] = useState(false);
  const name = fileNameOf(quotation);
  const saveXlsx = (): void => {
    import('./xlsx.js')
      .then(async ({ xlsxFile }) => saveFile(await xlsxFile(quotation), `${name}.xlsx`))
      .catch(() => setFailed(true));
  };
  return (
    <span class="downloads" role="group" aria-label="Parts list for a quotation">
      <button type="button" class="button" onClick={saveXlsx}>
        Save as XLSX
      </button>
      <button
        type="button"
        class="button"
        onClick={() => saveFile(csvFile(quotation), `${name}.csv`)}
      >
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
