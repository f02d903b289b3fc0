import { EventEmitter } from 'node:events';
import net from 'node:net';
import tls from 'node:tls';
import pg from 'pg';
import { errorCodes, Refusal } from '../failure-reasons.js';
import type { ConnectionSettings } from './connection-settings.js';
import { Login } from './login.js';
import type { TlsSettings } from './tls-settings.js';

/** The protocol's SSLRequest: its length, and the code 1234.5679. */
const TLS_REQUEST = Buffer.from([0, 0, 0, 8, 0x04, 0xd2, 0x16, 0x2f]);
const ALPN_NAME = 'postgresql';
const NOT_DIRECT = 'does not accept sslnegotiation=direct, which needs Postgres 17 or later';
/** What pg_hba.conf answers, among others to TLS where it has only `hostnossl`. */
const NOT_ADMITTED = '28000';

/**
 * Opens the socket for a pg client, which is told to use no TLS of its own: pg can neither fall
 * back to plain text nor limit the login.
 */
export class SecuredConnection extends pg.Connection {
  declare stream: net.Socket;
  /** These three are pg's. */
  declare _connecting: boolean;
  declare readonly _ending: boolean;
  declare readonly attachListeners: (source: EventEmitter) => void;

  private readonly login: Login;
  private address: net.SocketConnectOpts = { path: '' };
  private host = 'localhost';
  private isSecuring = false;
  private hasFailed = false;

  constructor(private readonly settings: ConnectionSettings) {
    super();
    this.login = new Login(settings.login);
  }

  /** pg gives either a port and a host, or the path of a Unix socket. */
  connect(port: number | string, host = this.host): void {
    const { tls: wanted, hostAddress } = this.settings;
    const isLocal = typeof port === 'string';
    this._connecting = true;
    this.host = host;
    this.address = isLocal ? { path: port } : { port, host: hostAddress ?? host };
    this.dial(isLocal && wanted?.plainText !== 'never' ? null : wanted);
  }

  /** Every message of the server passes here on its way to the client. */
  override emit(name: string, ...details: object[]): boolean {
    if (this.hasFailed && name !== 'end') return false;
    const [message = {}] = details;
    this.login.check(name, message);
    if (!this.login.isDone && (name === 'error' || name === 'errorMessage')) {
      if (errorCodes(message).includes(NOT_ADMITTED) && this.retryInPlainText()) return true;
      // pg would go on to read what else the server has sent.
      this.hasFailed = true;
      this.stream.destroy();
    }
    return super.emit(name, ...details);
  }

  private dial(wanted: TlsSettings | null): void {
    const socket = this.adopt(new net.Socket());
    this.isSecuring = false;
    socket.connect(this.address, () => {
      socket.setNoDelay(true).setKeepAlive(true);
      this.isSecuring = wanted !== null;
      if (!wanted) this.begin(socket);
      else if (wanted.isDirect) this.shakeHands(socket, wanted);
      else this.askForTls(socket, wanted);
    });
  }

  private adopt<T extends net.Socket>(socket: T): T {
    this.stream = socket;
    socket.on('error', (error) => socket === this.stream && this.fail(error));
    socket.on('close', () => socket === this.stream && this.emit('end'));
    return socket;
  }

  private askForTls(socket: net.Socket, wanted: TlsSettings): void {
    const hangUp = (): void => void socket.destroy(new Refusal('closed the connection'));
    socket.once('end', hangUp).once('data', (chunk: Buffer) => {
      socket.off('end', hangUp);
      // One byte and no more: anything after it would have come unencrypted.
      const answer = chunk.toString('latin1');
      if (answer === 'S') this.shakeHands(socket, wanted);
      else if (answer !== 'N')
        socket.destroy(new Refusal('gives no valid answer when asked for TLS'));
      else if (wanted.plainText !== 'never') this.begin(socket);
      else socket.destroy(new Refusal('offers no TLS, which the connection settings demand'));
    });
    socket.write(TLS_REQUEST);
  }

  private shakeHands(socket: net.Socket, wanted: TlsSettings): void {
    const { host } = this;
    const secured = this.adopt(
      tls.connect({
        socket,
        host,
        servername: wanted.sendsName && !net.isIP(host) ? host : undefined,
        secureContext: wanted.context,
        rejectUnauthorized: wanted.checks !== 'nothing',
        checkServerIdentity: wanted.checks === 'name' ? tls.checkServerIdentity : () => undefined,
        ALPNProtocols: wanted.isDirect ? [ALPN_NAME] : undefined,
      }),
    );
    secured.once('secureConnect', () => {
      if (!wanted.isDirect || secured.alpnProtocol === ALPN_NAME) this.begin(secured);
      else secured.destroy(new Refusal(NOT_DIRECT));
    });
  }

  private begin(socket: net.Socket): void {
    this.isSecuring = false;
    const source = new EventEmitter();
    this.attachListeners(source);
    socket.on('data', (chunk: Buffer) => {
      // pg's parser throws at a login that it does not know, which would end the process.
      try {
        if (!socket.destroyed) source.emit('data', chunk);
      } catch (error) {
        socket.destroy(error as Error);
      }
    });
    this.emit('connect');
  }

  private fail(error: Error): void {
    if (this._ending) return;
    if (!this.isSecuring || errorCodes(error).includes('ETIMEDOUT')) this.emit('error', error);
    else if (!this.retryInPlainText()) this.emit('error', this.explain(error));
  }

  private retryInPlainText(): boolean {
    const old = this.stream;
    const triedTls = this.isSecuring || old instanceof tls.TLSSocket;
    if (!triedTls || this.settings.tls?.plainText !== 'ifFailing') return false;
    if (this.login.hasBegun || this._ending) return false;
    this.dial(null);
    old.destroy();
    return true;
  }

  private explain(error: Error): Error {
    if (error instanceof Refusal) return error;
    const code = errorCodes(error)[0] ?? 'no code';
    if ((this.stream as Partial<tls.TLSSocket>).authorizationError) {
      return new Refusal(
        `has a TLS certificate that is not trusted (${code}); check sslrootcert and the host name`,
      );
    }
    const isDirect = this.settings.tls?.isDirect && !code.includes('ALERT');
    return new Refusal(isDirect ? NOT_DIRECT : `could not agree on TLS (${code})`);
  }
}
