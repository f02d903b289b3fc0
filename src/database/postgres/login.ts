import { Refusal } from '../failure-reasons.js';
import type { Parameters } from './parameters.js';

const METHODS = ['password', 'md5', 'scram-sha-256', 'none', 'gss', 'sspi', 'oauth'];
const SUPPORTED = METHODS.slice(0, 4);

/** By pg's name for the server's request. */
const REQUESTS: Readonly<Record<string, string>> = {
  authenticationCleartextPassword: 'password',
  authenticationMD5Password: 'md5',
  authenticationSASL: 'scram-sha-256',
};

export interface LoginRules {
  /** Those that the server may choose from. */
  readonly methods: readonly string[];
  readonly binding: 'disable' | 'prefer' | 'require';
}

/** Reads `require_auth` and `channel_binding`. */
export function loginRules(parameters: Parameters): LoginRules {
  const usual = parameters.get('enableChannelBinding') === 'true' ? 'prefer' : 'disable';
  const binding = (parameters.get('channel_binding') ?? usual) as LoginRules['binding'];
  const methods = allowedMethods(parameters);
  if (binding === 'require' && !methods.includes('scram-sha-256')) {
    throw parameters.fault(
      'require_auth',
      'rules out scram-sha-256 in require_auth, but channel_binding=require needs it',
    );
  }
  return { methods, binding };
}

function allowedMethods(parameters: Parameters): string[] {
  const entries = parameters.get('require_auth')?.split(',');
  if (!entries) return SUPPORTED;
  const isNegated = entries.every((entry) => entry.startsWith('!'));
  const named = entries.map((entry) => (isNegated ? entry.slice(1) : entry));
  const allowed = SUPPORTED.filter((method) => named.includes(method) !== isNegated);
  if (allowed.length > 0 && named.every((method) => METHODS.includes(method))) return allowed;
  throw parameters.fault(
    'require_auth',
    `has an unknown or unsupported require_auth; list some of ${SUPPORTED.join(', ')}, all or none with a ! before them`,
  );
}

/** Follows one login. pg by itself answers any request, and believes any "you are in". */
export class Login {
  private method = 'none';
  private stage: 'waiting' | 'asked' | 'proven' | 'admitted' | 'ready' = 'waiting';

  constructor(private readonly rules: LoginRules) {}

  get hasBegun(): boolean {
    return this.stage !== 'waiting';
  }

  get isDone(): boolean {
    return this.stage === 'ready';
  }

  /** Throws if pg must not act on this message of the server. */
  check(name: string, message: { readonly mechanisms?: readonly string[] }): void {
    const isAdmitted = this.stage === 'admitted' || this.isDone;
    if (name === 'readyForQuery') {
      if (!isAdmitted) throw new Refusal('skipped the login');
      this.stage = 'ready';
    }
    if (!name.startsWith('authentication')) return;
    if (isAdmitted) throw new Refusal('asks for a second login');

    const requested = REQUESTS[name];
    if (requested) {
      this.allow(requested, message.mechanisms);
      this.method = requested;
      this.stage = 'asked';
    } else if (name === 'authenticationSASLFinal') {
      // pg checks the server's proof next, and a wrong one ends the connection.
      this.stage = 'proven';
    } else if (name === 'authenticationOk') {
      if (this.method === 'none') this.allow('none');
      if (this.method === 'scram-sha-256' && this.stage !== 'proven') {
        throw new Refusal('did not prove that it knows the password');
      }
      this.stage = 'admitted';
    }
  }

  private allow(method: string, mechanisms: readonly string[] = []): void {
    const act = method === 'none' ? 'asks for no password' : `asks for a login by "${method}"`;
    if (!this.rules.methods.includes(method)) {
      throw new Refusal(`${act}, which require_auth does not allow`);
    }
    if (this.rules.binding === 'require' && !mechanisms.includes('SCRAM-SHA-256-PLUS')) {
      throw new Refusal(`${act}, but channel_binding=require needs SCRAM-SHA-256-PLUS`);
    }
  }
}
