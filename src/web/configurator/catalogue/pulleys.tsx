import type { JSX } from 'preact';
import { useUnits } from '../navigation.js';
import type { Belt, BeltProps } from './belt.js';
import { printedIn, Table, type Column } from './tables.js';

type Article = Belt['profile']['pulleyArticles'][number];

const COLUMNS: readonly Column<Article>[] = [
  { title: 'Teeth', unit: '', cell: (row) => row.teeth },
  { title: 'Widest belt', unit: 'mm', cell: (row) => row.beltWidthMm },
  { title: 'Outside diameter', unit: 'mm', cell: (row) => row.outsideDiameterMm },
  { title: 'Pilot bore', unit: 'mm', cell: (row) => row.pilotBoreMm },
  { title: 'Largest bore', unit: 'mm', cell: (row) => row.maxBoreMm },
  { title: 'Weight', unit: 'kg', cell: (row) => row.weightKg },
];

const distinct = <T,>(values: readonly T[]): T[] => [...new Set(values)];

/** The profile's plain list of stock, and each supplier's articles. */
export function Pulleys({ belt }: BeltProps): JSX.Element {
  const units = useUnits();
  const { stockPulleys, stockPulleySource, pulleyArticles } = belt.profile;
  return (
    <>
      {stockPulleys.length > 0 && (
        <h3>Stock pulleys{stockPulleySource && `, as listed by ${stockPulleySource}`}</h3>
      )}
      {distinct(stockPulleys.map((pulley) => pulley.maxBeltWidthMm)).map((widthMm) => (
        <p key={widthMm}>
          <span class="muted">
            {widthMm ? `For belts up to ${units.show(widthMm, 'mm')}` : 'For every width'}:
          </span>{' '}
          {stockPulleys
            .filter((pulley) => pulley.maxBeltWidthMm === widthMm)
            .map(({ teeth }) => teeth)
            .join(', ')}
          &nbsp;teeth
        </p>
      ))}
      {pulleyArticles.length > 0 && <h3>Pulleys to order</h3>}
      {distinct(pulleyArticles.map((article) => article.supplier))
        .sort()
        .map((supplier) => (
          <Supplier
            key={supplier}
            supplier={supplier}
            articles={pulleyArticles.filter((article) => article.supplier === supplier)}
          />
        ))}
    </>
  );
}

interface SupplierProps {
  readonly supplier: string;
  readonly articles: readonly Article[];
}

function Supplier({ supplier, articles }: SupplierProps): JSX.Element {
  return (
    <details>
      <summary>
        {supplier}{' '}
        <small>{articles.length === 1 ? '1 pulley' : `${articles.length} pulleys`}</small>
      </summary>
      <p class="muted">
        {distinct(articles.flatMap((article) => article.source ?? [])).join(' · ')}
      </p>
      <Table
        label={`Pulleys of ${supplier}`}
        rows={articles}
        names={{ title: 'Designation', cell: (row) => row.designation }}
        columns={printedIn(articles, COLUMNS)}
      />
    </details>
  );
}
