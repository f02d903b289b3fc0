import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DataSheetDocument } from '../../generated/operations.js';
import { askIndex } from '../api/belt-index.js';
import { request } from '../api/request.js';
import { useAnswer } from '../api/use-answer.js';
import { useNavigation } from '../navigation.js';
import { Link, revealDetails } from '../parts/link.js';
import { FailureBanner } from '../parts/messages.js';
import { Pager } from '../parts/pager.js';
import { CORDS } from '../words.js';
import { DataSheet } from './data-sheet.js';

const PAGE_SIZE = 12;

interface Props {
  /** What can be done with the open belt. */
  readonly actions?: (code: string) => JSX.Element;
}

export function CatalogueView({ actions }: Props): JSX.Element {
  const { place, go } = useNavigation();
  const [search, setSearch] = useState('');
  const index = useAnswer({}, askIndex);
  const code = place.belt || index.data?.[0]?.code;
  const sheet = useAnswer(code ? { code } : null, (variables, signal) =>
    request(DataSheetDocument, variables, signal),
  );

  const words = search.toLowerCase().split(/\s+/);
  const found = (index.data ?? []).filter((belt) => {
    const text = `${belt.code} ${belt.name} ${CORDS[belt.cord]}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
  const retry = (): void => [index, sheet].forEach((answer) => answer.retry());

  return (
    <div class="workspace">
      <section class="question" id="list" aria-labelledby="title">
        <h1 id="title">Catalogue</h1>
        <p class="muted" aria-live="polite">
          {index.data &&
            `${search ? `${found.length} of ` : ''}${index.data.length} ${index.data.length === 1 ? 'belt' : 'belts'}, as printed on the data sheets.`}
        </p>
        <div class="fields">
          <div class="field wide">
            <label for="search">Find by code, name or cord</label>
            <div class="box">
              <input
                id="search"
                type="search"
                value={search}
                onInput={(event) => {
                  setSearch(event.currentTarget.value);
                  go({ page: 1 }, 'search');
                }}
              />
            </div>
          </div>
        </div>
        <ul class="index">
          {found.slice((place.page - 1) * PAGE_SIZE, place.page * PAGE_SIZE).map((belt) => (
            <li key={belt.code}>
              <Link
                to={{ belt: belt.code }}
                current={belt.code.toLowerCase() === code?.toLowerCase() ? 'true' : undefined}
                onFollow={revealDetails}
              >
                <b>{belt.code}</b> <small>{belt.name}</small>
              </Link>
            </li>
          ))}
        </ul>
        {index.data && (
          <Pager
            label="Pages of belts"
            page={place.page}
            size={PAGE_SIZE}
            total={found.length}
            onTurn={(page) => go({ page })}
          />
        )}
      </section>
      <div class="answer" id="details" tabIndex={-1}>
        <FailureBanner answer={{ ...(index.failure ? index : sheet), retry }} />
        {sheet.isCurrent && !sheet.data?.belt && (
          <p class="banner" role="alert">
            The catalogue has no belt “{code}”.
          </p>
        )}
        {sheet.data?.belt && !sheet.failure && (
          <div data-state={sheet.isCurrent ? 'current' : 'waiting'} aria-busy={!sheet.isCurrent}>
            {actions?.(sheet.data.belt.code)}
            <DataSheet key={sheet.data.belt.code} belt={sheet.data.belt} />
          </div>
        )}
      </div>
    </div>
  );
}
