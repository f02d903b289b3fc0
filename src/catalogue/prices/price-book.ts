import type { Offer } from '../belt.js';
import { codeKey, type BeltPricesData, type CatalogueData } from '../data.js';
import type { Fabric, ProfileData, PulleyArticleData, PulleyPricesData } from '../data.js';
import { rowKey } from '../row-keys.js';
import { ARTICLE_PRICE, PULLEY_ARTICLE } from '../validation/shapes.js';
import { divideHalfUp, MILLION, millionths } from './decimal.js';
import { placesOf } from './money.js';

/** One row of prices, in millionths of the currency. */
export interface Rate {
  readonly perMetre: bigint;
  readonly perPiece: bigint;
}

/** The rows of one variant and width. A rate is null where its row names no amount. */
export interface Tariff {
  anyLength: Rate | null;
  readonly byTeeth: Map<number, Rate | null>;
}

export interface OfferPrices {
  readonly byWidthMm: ReadonlyMap<number, Tariff>;
  /** In millionths of a percent. */
  readonly surcharges: ReadonlyMap<Fabric, bigint>;
}

const WHOLE_PRICE = 100n * MILLION;
const NANOMETRES_A_METRE = 1000n * MILLION;

/** A catalogue's prices, in minor units. A belt's or profile's are indexed when first asked for. */
export class PriceBook {
  /** Null where there are no prices. */
  readonly currency: string | null;
  /** How many millionths make a minor unit. */
  readonly minorUnit: bigint;
  private readonly belts: ReadonlyMap<string, BeltPricesData>;
  private readonly profiles: ReadonlyMap<string, PulleyPricesData>;
  private readonly offers = new Map<Offer, OfferPrices>();
  private readonly articles = new Map<ProfileData, ReadonlyMap<PulleyArticleData, bigint>>();

  constructor({ beltPrices, pulleyPrices }: CatalogueData) {
    this.belts = new Map(beltPrices.map((record) => [codeKey(record.code), record]));
    this.profiles = new Map(pulleyPrices.map((record) => [codeKey(record.code), record]));
    const first =
      beltPrices.find(({ prices }) => prices.length > 0)?.prices[0] ??
      pulleyPrices[0]?.articlePrices[0];
    this.currency = first?.currency ?? null;
    this.minorUnit = MILLION / 10n ** BigInt(placesOf(this.currency ?? ''));
  }

  /** (perMetre · length + perPiece) · (1 + surcharge), rounded once. Null if a part is missing. */
  belt(offer: Offer, widthMm: number, teeth: number, fabric: Fabric | null): bigint | null {
    const { byWidthMm, surcharges } = this.ofOffer(offer);
    const tariff = byWidthMm.get(widthMm);
    const rate = tariff?.byTeeth.has(teeth) ? tariff.byTeeth.get(teeth) : tariff?.anyLength;
    const surcharge = fabric === null ? 0n : surcharges.get(fabric);
    if (!rate || surcharge === undefined) return null;
    const nanometres = BigInt(teeth) * BigInt(Math.round(offer.belt.profile.pitchMm * 1e6));
    const plain = rate.perMetre * nanometres + rate.perPiece * NANOMETRES_A_METRE;
    return divideHalfUp(
      plain * (WHOLE_PRICE + surcharge),
      NANOMETRES_A_METRE * WHOLE_PRICE * this.minorUnit,
    );
  }

  ofOffer(offer: Offer): OfferPrices {
    let found = this.offers.get(offer);
    if (!found) {
      found = indexOffer(offer, this.belts.get(codeKey(offer.belt.code)));
      this.offers.set(offer, found);
    }
    return found;
  }

  /** The articles that have a price. */
  ofArticles(profile: ProfileData): ReadonlyMap<PulleyArticleData, bigint> {
    let found = this.articles.get(profile);
    if (!found) this.articles.set(profile, (found = this.indexArticles(profile)));
    return found;
  }

  private indexArticles({ code, pulleyArticles }: ProfileData): Map<PulleyArticleData, bigint> {
    const rows = this.profiles.get(codeKey(code))?.articlePrices ?? [];
    const amounts = new Map(rows.map((row) => [rowKey(row, ARTICLE_PRICE), row.perPiece]));
    const prices = new Map<PulleyArticleData, bigint>();
    for (const article of pulleyArticles) {
      const amount = amounts.get(rowKey(article, PULLEY_ARTICLE)) ?? null;
      if (amount !== null) prices.set(article, divideHalfUp(millionths(amount), this.minorUnit));
    }
    return prices;
  }
}

function indexOffer(offer: Offer, record: BeltPricesData | undefined): OfferPrices {
  const byWidthMm = new Map<number, Tariff>();
  for (const { variant, widthMm, lengthMm, perMetre, perPiece } of record?.prices ?? []) {
    if (variant !== offer.variant) continue;
    const tariff: Tariff = byWidthMm.get(widthMm) ?? { anyLength: null, byTeeth: new Map() };
    byWidthMm.set(widthMm, tariff);
    const rate =
      perMetre === null && perPiece === null
        ? null
        : { perMetre: millionths(perMetre ?? '0'), perPiece: millionths(perPiece ?? '0') };
    if (lengthMm === null) tariff.anyLength = rate;
    else tariff.byTeeth.set(Math.round(lengthMm / offer.belt.profile.pitchMm), rate);
  }
  const surcharges = new Map<Fabric, bigint>();
  for (const { fabric, percent } of record?.surcharges ?? []) {
    if (percent !== null) surcharges.set(fabric, millionths(percent));
  }
  return { byWidthMm, surcharges };
}
