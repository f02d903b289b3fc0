import type { JSX } from 'preact';
import { Downloads } from './downloads.js';
import { PartsTable } from './parts-table.js';
import type { Quotation } from './quotation.js';

export function PartsSection({ quotation }: { readonly quotation: Quotation }): JSX.Element {
  return (
    <>
      <div class="heading parts-heading">
        <h3>Parts list</h3>
        <Downloads quotation={quotation} />
      </div>
      <PartsTable list={quotation.list} />
    </>
  );
}
