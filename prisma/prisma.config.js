// For Prisma's own command: npx prisma migrate deploy --config prisma/prisma.config.js
export default {
  schema: 'schema.prisma',
  migrations: { path: 'migrations' },
  datasource: { url: process.env.DATABASE_URL },
};
