import { getNullableType, GraphQLError, isObjectType, type GraphQLSchema } from 'graphql';
import { Ctx, Query, Resolver } from 'type-graphql';
import type { Context, PriceAccess } from '../context.js';
import { defineEnum } from '../decorators.js';

const PriceAccessEnum = defineEnum<PriceAccess>('PriceAccess', 'Whether a request sees prices.', {
  PUBLIC: 'It does, as everybody does.',
  GRANTED: 'It does, since it carries the sales token or the admin token.',
  DENIED: 'It carries no bearer token, so every price is null.',
  WRONG_TOKEN: 'It carries a bearer token that is neither, so asking for a price is an error.',
  OFF: 'Prices are private and the server has no token, so every price is null.',
});

@Resolver()
export class PriceAccessResolver {
  @Query(() => PriceAccessEnum, {
    description: 'Whether this request sees prices. It does not tell whether there are any.',
  })
  priceAccess(@Ctx() { priceAccess }: Context): PriceAccess {
    return priceAccess;
  }
}

/** A caller whose token is wrong expects prices, and would take a null to mean that there is none. */
export function refuseWrongTokens(schema: GraphQLSchema): void {
  const money = schema.getType('Money');
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      if (getNullableType(field.type) !== money) continue;
      field.extensions = { ...field.extensions, isPlainRead: true };
      field.resolve = (source: Record<string, unknown>, _args, { priceAccess }: Context) => {
        if (priceAccess !== 'WRONG_TOKEN') return source[field.name];
        throw new GraphQLError('The bearer token is neither the sales token nor the admin token.', {
          extensions: { code: 'UNAUTHENTICATED' },
        });
      };
    }
  }
}
