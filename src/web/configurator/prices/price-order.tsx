import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { dropRefused, useSession } from '../api/token.js';
import type { Answer } from '../api/use-answer.js';
import { useNavigation } from '../navigation.js';
import { Link } from '../parts/link.js';
import { FailureBanner } from '../parts/messages.js';
import type { Place } from '../question/address.js';
import { useAccess } from './access.js';
import { openSignIn } from './sign-in.js';

function inOrder({ values }: Place, isByPrice: boolean): Partial<Place> {
  const { orderBy, ...rest } = values;
  const ordered = isByPrice ? { ...rest, orderBy: 'CHEAPEST' } : rest;
  return { values: ordered, page: 1, pick: '', compare: [], sheet: false, sideBySide: false };
}

/** The form has every order, but folded away. */
export function PriceOrderLink(): JSX.Element | null {
  const { place } = useNavigation();
  if (!useAccess().seesPrices) return null;
  const isByPrice = place.values.orderBy === 'CHEAPEST';
  return (
    <Link class="price-order" to={inOrder(place, !isByPrice)}>
      {isByPrice ? 'Show recommended first' : 'Show cheapest first'}
    </Link>
  );
}

/**
 * Why an answer with prices failed. A stranger is told how to see one that is ordered by price, and a
 * token that the server has stopped taking is dropped.
 */
export function PricedFailure({
  answer,
}: {
  readonly answer: Answer<unknown>;
}): JSX.Element | null {
  const { place } = useNavigation();
  const { takesToken } = useAccess();
  const { token } = useSession();
  const isRefused = answer.failure?.extensions.code === 'UNAUTHENTICATED';
  useEffect(() => {
    if (isRefused && token !== null) dropRefused(token);
  }, [isRefused, token]);
  if (!isRefused) return <FailureBanner answer={answer} />;
  if (token !== null) return null;
  return (
    <div class="banner invitation" role="alert">
      <p>
        These results are ordered by price.{' '}
        {takesToken
          ? 'Sign in with the sales token to see them.'
          : 'This server does not show prices.'}
      </p>
      <p class="actions">
        {takesToken && (
          <button type="button" class="button primary" onClick={openSignIn}>
            Sign in
          </button>
        )}
        <Link class="button" to={inOrder(place, false)}>
          Show recommended first
        </Link>
      </p>
    </div>
  );
}
