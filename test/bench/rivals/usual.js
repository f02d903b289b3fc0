// (c) Apollo as it comes, and the same calculation on a catalogue that Prisma reads for each request.
import { ApolloServer } from '@apollo/server';
import fastifyApollo from '@as-integrations/fastify';
import { PrismaPg } from '@prisma/adapter-pg';
import Fastify from 'fastify';
import { Catalogue } from '../../../dist/catalogue/catalogue.js';
import { PrismaClient } from '../../../dist/database/generated/client.js';
import { createSchema } from '../../../dist/graphql/schema.js';
import { listen } from './listen.js';

const prisma = new PrismaClient({
  adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }),
});

async function readCatalogue() {
  const [families, profiles, belts] = await Promise.all([
    prisma.family.findMany(),
    prisma.profile.findMany({
      include: { stockPulleys: { orderBy: { teeth: 'asc' } }, pulleyArticles: true },
    }),
    prisma.belt.findMany({
      orderBy: { code: 'asc' },
      include: {
        variants: { orderBy: { variant: 'asc' } },
        fabrics: true,
        widths: { orderBy: { widthMm: 'asc' }, include: { limits: true } },
        speedRatings: { orderBy: { speedRpm: 'asc' } },
      },
    }),
  ]);
  return new Catalogue({
    beltPrices: [],
    pulleyPrices: [],
    families,
    profiles: profiles.map((row) => ({
      ...row,
      guide: row.guideWidthMm && { widthMm: row.guideWidthMm },
    })),
    belts: belts.map((row) => ({ ...row, family: row.familyCode, profile: row.profileCode })),
  });
}

const apollo = new ApolloServer({ schema: createSchema() });
await apollo.start();
const app = Fastify();
await app.register(fastifyApollo(apollo), {
  context: async () => ({ catalogue: await readCatalogue() }),
});
await listen(app);
