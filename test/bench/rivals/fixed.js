// (d) The ceiling of this machine: no GraphQL, and a reply of the usual size.
import Fastify from 'fastify';
import { listen } from './listen.js';

const { REPLY } = process.env;
const app = Fastify();
app.post('/graphql', (_request, reply) => reply.type('application/json').send(REPLY));
await listen(app);
