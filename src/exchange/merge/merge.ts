import type { CatalogueData } from '../../catalogue/data.js';
import type { Row } from '../../catalogue/validation/fields.js';
import { OWNER_SECTIONS, SECTION_SHAPES, type Section } from '../../catalogue/validation/shapes.js';
import { shown, unknownCodeWording } from '../../catalogue/validation/text.js';
import { formatPlace, NOWHERE, type ProblemList } from '../problems.js';
import { keyOfCode, type Origin, type Patch, type Reading } from '../reading.js';
import { LENGTHS } from '../tables/layout.js';
import { isTotalsLabel, TOTALS_NOTE } from '../tables/totals.js';
import { applyLengths, clearUnlistedLengths } from './listed-lengths.js';
import { Overlay } from './overlay.js';
import { keepStockCredit } from './stock-credit.js';

type Draft = Record<string, unknown>;

export interface Merged {
  /** Not yet validated: a value may be of any type. Untouched records are the stored objects. */
  readonly data: CatalogueData;
  /** Where each record and row that the files touch came from. */
  readonly origins: ReadonlyMap<object, Origin>;
  /** What the files say at each of these origins. */
  readonly patches: ReadonlyMap<Origin, Patch>;
}

export function merge(reading: Reading, base: CatalogueData, problems: ProblemList): Merged {
  const overlay = new Overlay(problems);
  const mergeOf = (section: Section, owners?: SectionMerge): SectionMerge =>
    new SectionMerge(
      section,
      base[section] as readonly object[] as Row[],
      overlay,
      problems,
      owners,
    ).apply(reading);
  const [families, profiles, belts] = [mergeOf('families'), mergeOf('profiles'), mergeOf('belts')];
  for (const belt of belts.drafts) {
    belt.family = families.spelling(belt.family);
    belt.profile = profiles.spelling(belt.profile);
  }
  if (reading.isComplete && reading.given.has(LENGTHS.list))
    clearUnlistedLengths(belts.drafts, overlay, problems);
  const storedProfiles = new Map(base.profiles.map((profile) => [profile.code, profile]));
  const credited = new Set(
    reading.records.profiles
      .filter(({ values }) => 'stockPulleySource' in values)
      .map(({ values }) => keyOfCode(values.code)),
  );
  for (const draft of profiles.drafts) {
    const stored = storedProfiles.get(draft.code as string);
    const place = overlay.origins.get(draft)?.locate(null) ?? NOWHERE;
    if (stored)
      keepStockCredit(
        draft,
        stored,
        { isCredited: credited.has(keyOfCode(draft.code)), place },
        problems,
      );
  }
  const data = {
    families: families.all(),
    profiles: profiles.all(),
    belts: belts.all(),
    beltPrices: mergeOf('beltPrices', belts).all(),
    pulleyPrices: mergeOf('pulleyPrices', profiles).all(),
  };
  const { origins, patches } = overlay;
  return { data: data as unknown as CatalogueData, origins, patches };
}

/** The records of one section, as the files change them. */
class SectionMerge {
  /** The records that the files touch. A code that they give twice is here twice. */
  readonly drafts: Draft[] = [];
  private readonly draftsByKey = new Map<string, Draft>();
  /** Where each list was given, by its name and its owner's key. */
  private readonly listOrigins = new Map<string, Origin>();
  private readonly storedByKey: ReadonlyMap<string, Row>;

  constructor(
    private readonly section: Section,
    private readonly stored: readonly Row[],
    private readonly overlay: Overlay,
    private readonly problems: ProblemList,
    /** For prices: the belts or profiles that they are of. */
    private readonly owners?: SectionMerge,
  ) {
    this.storedByKey = new Map(stored.map((record) => [keyOfCode(record.code), record]));
  }

  apply(reading: Reading): this {
    const patches = reading.records[this.section];
    for (const patch of patches) {
      const key = keyOfCode(patch.values.code);
      const stored = this.storedByKey.get(key);
      const draft = this.overlay.row(patch, stored, SECTION_SHAPES[this.section]);
      if (stored) draft.code = stored.code;
      this.addDraft(key, draft);
      for (const list in patch.lists) this.listOrigins.set(`${list} ${key}`, patch.origin);
    }
    this.applyLists(reading);
    if (reading.isComplete) this.clearUnlisted(patches, reading.given);
    return this;
  }

  /** The code as its record spells it. */
  spelling(code: unknown): unknown {
    const key = keyOfCode(code);
    return (key && (this.draftsByKey.get(key) ?? this.storedByKey.get(key))?.code) || code;
  }

  all(): Row[] {
    const untouched = this.stored.filter((record) => !this.draftsByKey.has(keyOfCode(record.code)));
    return [...untouched, ...this.drafts];
  }

  private applyLists(reading: Reading): void {
    const { lists } = SECTION_SHAPES[this.section];
    const { noun } = SECTION_SHAPES[OWNER_SECTIONS[this.section]];
    const known = (this.owners ?? this)
      .all()
      .filter((row): row is { code: string } => typeof row.code === 'string');
    const wording = unknownCodeWording(noun, known);
    // Lengths belong to variants, which another table may bring.
    const inOrder = reading.lists.toSorted(
      (a, b) => Number(a.list === LENGTHS.list) - Number(b.list === LENGTHS.list),
    );
    for (const { section, list, owner, ownerPlace, rows } of inOrder) {
      const rowShape = list === LENGTHS.list ? LENGTHS.shape : lists[list]?.shape;
      if (section !== this.section || !rowShape) continue;
      const key = keyOfCode(owner);
      const origin = { locate: () => ({ ...ownerPlace, column: null }) };
      const draft = this.draftsByKey.get(key) ?? this.draftOfStored(key, origin);
      const earlier = this.listOrigins.get(`${list} ${key}`);
      if (!draft) {
        if (isTotalsLabel(owner)) this.problems.add('NOTE', ownerPlace, TOTALS_NOTE);
        else if (reading.isComplete) this.problems.add('ERROR', ownerPlace, wording(owner));
      } else if (earlier) {
        const message = `The ${rowShape.noun}s of ${shown(owner)} are also in ${formatPlace(earlier.locate(null))}. Give them once.`;
        this.problems.add('ERROR', ownerPlace, message);
      } else {
        if (list === LENGTHS.list) applyLengths(draft, rows, this.overlay, reading, this.problems);
        else draft[list] = this.overlay.list(rows, draft[list] as readonly Row[], rowShape);
        this.listOrigins.set(`${list} ${key}`, origin);
      }
    }
  }

  /** A table cannot say "no rows": beside the owner's own row, its silence means none. */
  private clearUnlisted(patches: readonly Patch[], given: ReadonlySet<string>): void {
    for (const [list, { isRequired, shape }] of Object.entries(
      SECTION_SHAPES[this.section].lists,
    )) {
      if (isRequired || shape.scope !== undefined || !given.has(list)) continue;
      for (const { values, lists, origin } of patches) {
        const draft = this.draftsByKey.get(keyOfCode(values.code));
        if (!draft || lists || this.listOrigins.has(`${list} ${keyOfCode(values.code)}`)) continue;
        if ((draft[list] as readonly Row[]).length === 0) continue;
        draft[list] = [];
        const message = `The files list no ${shape.noun} for ${shown(draft.code)}, so it now has none.`;
        this.problems.add('NOTE', origin.locate(null), message);
      }
    }
  }

  private draftOfStored(key: string, origin: Origin): Draft | undefined {
    const stored = this.storedByKey.get(key) ?? this.firstPriceList(key);
    if (!stored) return undefined;
    const draft = { ...stored };
    this.overlay.origins.set(draft, origin);
    this.addDraft(key, draft);
    return draft;
  }

  /** A price list has no table of its own: it begins with its first row. */
  private firstPriceList(key: string): Row | undefined {
    const owner = this.owners?.draftsByKey.get(key) ?? this.owners?.storedByKey.get(key);
    const lists = Object.keys(SECTION_SHAPES[this.section].lists).map((name) => [name, []]);
    return owner && { code: owner.code, ...(Object.fromEntries(lists) as Row) };
  }

  private addDraft(key: string, draft: Draft): void {
    this.drafts.push(draft);
    if (!this.draftsByKey.has(key)) this.draftsByKey.set(key, draft);
  }
}
