import 'reflect-metadata';
import { isUnionType, type GraphQLSchema } from 'graphql';
import { buildSchemaSync } from 'type-graphql';
import { CatalogueResolver, FamilyResolver, ProfileResolver } from './catalogue/resolvers.js';
import { RevisionResolver } from './catalogue/revisions.js';
import { DriveResolver } from './drives/resolver.js';
import { HistoryResolver } from './history/resolver.js';
import { DifferenceResolver, RecordDifferenceResolver } from './history/types.js';
import { LayoutResolver } from './layouts/resolver.js';
import { RankingResolver } from './ranking/resolver.js';
import { RatingResolver } from './rating/resolver.js';
import { SpanTensionResolver } from './rating/span-tension.js';
import { resolveRefusals } from './rating/verdict-types.js';
import { IdentificationResolver } from './sales/identification-resolver.js';
import { PriceAccessResolver, refuseWrongTokens } from './sales/price-access.js';
import { SelectionResolver } from './selection/selection-types.js';
import { TransportResolver } from './transport/resolver.js';
import { DataSheetResolver } from './upkeep/data-sheets.js';
import { UpkeepResolver } from './upkeep/resolver.js';
import { WrittenBeltResolver } from './upkeep/written-belt.js';

export function createSchema(): GraphQLSchema {
  const schema = buildSchemaSync({
    resolvers: [
      CatalogueResolver,
      FamilyResolver,
      ProfileResolver,
      RevisionResolver,
      RatingResolver,
      SelectionResolver,
      RankingResolver,
      DriveResolver,
      TransportResolver,
      LayoutResolver,
      SpanTensionResolver,
      IdentificationResolver,
      PriceAccessResolver,
      UpkeepResolver,
      WrittenBeltResolver,
      HistoryResolver,
      DifferenceResolver,
      RecordDifferenceResolver,
      DataSheetResolver,
    ],
  });
  Object.values(schema.getTypeMap()).filter(isUnionType).forEach(resolveRefusals);
  refuseWrongTokens(schema);
  // TypeGraphQL has no way to describe the root types.
  const [query, mutation] = [schema.getQueryType(), schema.getMutationType()];
  if (query) {
    query.description =
      "Look up, rate and select timing belts. A quantity's name ends in its unit. Confirm a final design with the belt's maker.";
  }
  if (mutation) {
    mutation.description = 'Change the catalogue. Each needs the admin token as a bearer token.';
  }
  return schema;
}
