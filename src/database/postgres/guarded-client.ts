import pg from 'pg';
import type { ConnectionSettings } from './connection-settings.js';
import { SecuredConnection } from './secured-connection.js';

const TICK_MS = 250;
const GOODBYE_PATIENCE_MS = 500;

/**
 * The only kind of client that Pitchline opens. It obeys the settings, and drops its connection
 * when the server keeps it waiting in silence. pg's own query_timeout leaves the connection open,
 * and with it a transaction and its locks.
 */
export function guardedClient(
  settings: ConnectionSettings,
  queryPatienceMs: number,
): new () => pg.Client {
  return class extends pg.Client {
    /** Set by pg: undefined while connecting, false while a query is out. */
    declare readonly readyForQuery?: boolean;

    constructor() {
      const connection = new SecuredConnection(settings);
      const config = {
        ...settings.config,
        connection,
        enableChannelBinding: settings.login.binding !== 'disable',
        // Or pg would read these two from the environment.
        ssl: false,
        sslnegotiation: 'postgres' as const,
      };
      super(config);
      let bytesSeen = 0;
      let waitedMs = 0;
      // Counts ticks, not time, so that a blocked event loop is not taken for a silent server.
      const timer = setInterval(() => {
        const socket = connection.stream;
        const isConnecting = this.readyForQuery === undefined;
        const isLeaving = socket.writableEnded;
        const isSilent = socket.bytesRead === bytesSeen && (isLeaving || !this.readyForQuery);
        bytesSeen = socket.bytesRead;
        waitedMs = isSilent || isConnecting ? waitedMs + TICK_MS : 0;
        const patienceMs = isConnecting ? settings.connectPatienceMs : queryPatienceMs;
        if (socket.destroyed) clearInterval(timer);
        else if (waitedMs >= (isLeaving ? GOODBYE_PATIENCE_MS : patienceMs))
          socket.destroy(noAnswer());
      }, TICK_MS).unref();
      this.on('drain', () => (waitedMs = 0));
      this.on('end', () => clearInterval(timer));
      // Whoever runs the next query hears of it; an unheard error event would end the process.
      this.on('error', () => undefined);
    }
  };
}

function noAnswer(): Error {
  return Object.assign(new Error('The server does not answer.'), { code: 'ETIMEDOUT' });
}
