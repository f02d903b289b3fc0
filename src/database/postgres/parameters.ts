import { closest, distance } from 'fastest-levenshtein';
import { StoreUnavailableError } from '../../catalogue/store.js';
import {
  FOR_THE_DRIVER,
  GENERAL,
  SECURITY,
  WITHOUT_EFFECT,
  type Known,
} from './known-parameters.js';

export type Name = keyof typeof SECURITY | keyof typeof GENERAL;
export type Environment = Readonly<Record<string, string | undefined>>;

const KNOWN: Readonly<Record<Name, Known>> = { ...SECURITY, ...GENERAL };
const SECURITY_NAMES = Object.keys(SECURITY) as Name[];
const ALL_NAMES = [...Object.keys(KNOWN), ...FOR_THE_DRIVER, ...WITHOUT_EFFECT];
const VARIABLES = SECURITY_NAMES.flatMap((name) => KNOWN[name].variable ?? []);
const SECURITY_WORDS = /ssl|tls|cert|auth|gss|krb|scram|secur|crypt|verif|trust|binding|requir/i;
/** As in `?schema=belts?sslmode=require`. */
const SWALLOWED = new RegExp(`[?&;,#\\s](${SECURITY_NAMES.join('|')})=`, 'i');
const MOST_TYPING_ERRORS = 2;

/** The parameters of DATABASE_URL and the PG* variables behind them. No error shows a secret. */
export class Parameters {
  /** The URL up to its parameters. */
  readonly address: string;
  readonly query: URLSearchParams;

  constructor(
    url: string,
    readonly env: Environment,
  ) {
    this.address = url.replace(/\?.*/s, '');
    this.query = new URLSearchParams(url.slice(this.address.length));
    this.refuseSwallowed();
    for (const name of this.unknownNames()) refuseIfAboutSecurity(name);
    for (const name of SECURITY_NAMES) this.check(name);
  }

  inUrl(name: string): string | undefined {
    return this.query.getAll(name).at(-1) || undefined;
  }

  get(name: Name): string | undefined {
    const { variable } = KNOWN[name];
    return this.inUrl(name) ?? ((variable && this.env[variable]) || undefined);
  }

  /** An error that begins with the place where `name` was set. */
  fault(name: Name, words: string): StoreUnavailableError {
    const isVariable = this.inUrl(name) === undefined && this.get(name) !== undefined;
    return isVariable
      ? new StoreUnavailableError(`${KNOWN[name].variable} ${words}.`)
      : badUrl(words);
  }

  /** A variable may be meant for another program, so a doubtful one is not refused. */
  warnings(): string[] {
    const doubtful = Object.keys(this.env).filter(
      (name) =>
        this.env[name] &&
        !VARIABLES.includes(name) &&
        (/^PG_?(SSL|TLS|CHANNEL|REQUIRE)/i.test(name) || isNear(name, VARIABLES, 1)),
    );
    return [
      ...this.unknownNames().map(
        (name) => `DATABASE_URL has the unknown parameter ${this.shown(name)}, which is ignored.`,
      ),
      ...doubtful.map(
        (name) => `${name} is ignored. Did you mean ${closest(name.toUpperCase(), VARIABLES)}?`,
      ),
    ];
  }

  private unknownNames(): string[] {
    return [...new Set(this.query.keys())].filter((name) => !ALL_NAMES.includes(name));
  }

  /** What follows an unencoded & in a password looks like a name. */
  private shown(name: string): string {
    const names = [...this.query.keys()];
    const before = names[names.indexOf(name) - 1];
    return before?.endsWith('password') ? `after ${before}` : JSON.stringify(name);
  }

  private refuseSwallowed(): void {
    const values = [...this.query].flatMap(([name, value]) =>
      name.endsWith('password') ? [] : [value],
    );
    for (const text of [this.address.replace(/.*@/s, ''), ...values]) {
      const name = SWALLOWED.exec(text)?.[1];
      if (name) throw badUrl(`hides ${name}: put ? before the first parameter and & between them`);
    }
  }

  private check(name: Name): void {
    const { values, refusal } = KNOWN[name];
    const given = new Set(this.query.getAll(name));
    if (given.size > 1) throw badUrl(`gives ${name} twice, with different values`);
    const value = values && given.has('') ? '' : this.get(name);
    if (value === undefined) return;
    if (refusal) throw this.fault(name, `sets ${name}, which is not supported: ${refusal}`);
    if (values && !values.includes(value)) {
      const words = `has an unknown or unsupported ${name}; use one of ${values.join(', ')}`;
      throw given.size > 0 ? badUrl(words) : this.fault(name, words);
    }
  }
}

function refuseIfAboutSecurity(name: string): void {
  const isMisspelt = isNear(name, SECURITY_NAMES, name.length > 4 ? MOST_TYPING_ERRORS : 1);
  if (!isMisspelt && !SECURITY_WORDS.test(name)) return;
  const advice = isMisspelt
    ? `correct it to ${closest(name.toLowerCase(), SECURITY_NAMES)}`
    : 'remove it, and use sslmode, sslrootcert or require_auth';
  throw badUrl(`has the unknown security parameter ${JSON.stringify(name)}; ${advice}`);
}

function isNear(name: string, names: readonly string[], mostErrors: number): boolean {
  const letters = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '');
  return names.some((other) => distance(letters(name), letters(other)) <= mostErrors);
}

export function badUrl(fault: string): StoreUnavailableError {
  return new StoreUnavailableError(`DATABASE_URL ${fault}.`);
}
