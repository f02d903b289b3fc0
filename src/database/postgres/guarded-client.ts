import { Socket } from 'node:net';
import pg from 'pg';

const TICK_MS = 250;
const CONNECT_PATIENCE_MS = 5_000;
const GOODBYE_PATIENCE_MS = 500;

/**
 * A client that drops its connection when the server keeps it waiting in silence. pg's own
 * query_timeout leaves the connection open, and with it a transaction and its locks.
 */
export function guardedClient(queryPatienceMs: number): typeof pg.Client {
  return class extends pg.Client {
    /** Set by pg: undefined while connecting, false while a query is out. */
    declare readonly readyForQuery?: boolean;

    constructor(config?: string | pg.ClientConfig) {
      super(config);
      let bytesSeen = 0;
      let silentMs = 0;
      // Counts ticks, not time, so that a blocked event loop is not taken for a silent server.
      const timer = setInterval(() => {
        const socket = this.connection.stream;
        if (!(socket instanceof Socket)) return;
        const isLeaving = socket.writableEnded;
        const isSilent = socket.bytesRead === bytesSeen && (isLeaving || !this.readyForQuery);
        bytesSeen = socket.bytesRead;
        silentMs = isSilent ? silentMs + TICK_MS : 0;
        const patienceMs = this.readyForQuery === undefined ? CONNECT_PATIENCE_MS : queryPatienceMs;
        if (socket.destroyed) clearInterval(timer);
        else if (silentMs >= (isLeaving ? GOODBYE_PATIENCE_MS : patienceMs))
          socket.destroy(noAnswer());
      }, TICK_MS).unref();
      this.on('drain', () => (silentMs = 0));
      this.on('end', () => clearInterval(timer));
      // Whoever runs the next query hears of it; an unheard error event would end the process.
      this.on('error', () => undefined);
    }
  };
}

function noAnswer(): Error {
  return Object.assign(new Error('The server does not answer.'), { code: 'ETIMEDOUT' });
}
