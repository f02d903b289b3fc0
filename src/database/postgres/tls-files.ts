import fs from 'node:fs';
import path from 'node:path';
import type { SecureContextOptions } from 'node:tls';
import type { Name, Parameters } from './parameters.js';

type Files = Pick<SecureContextOptions, 'ca' | 'crl' | 'cert' | 'key' | 'pfx' | 'passphrase'>;

const CERTIFICATE = /-----BEGIN (TRUSTED |X509 )?CERTIFICATE-----/;
const REVOCATION_LIST = /-----BEGIN X509 CRL-----[^-]+-----END X509 CRL-----/g;

/** Reads the certificates, keys and revocation lists that the parameters name. */
export function readTlsFiles(parameters: Parameters): Files {
  const own = readOwnCertificate(parameters);
  const lists = readRevocationLists(parameters);
  return {
    ...(parameters.get('sslcertmode') === 'disable' ? {} : own),
    ca: readAuthority(parameters, own),
    crl: lists.length > 0 ? lists : undefined,
    passphrase: parameters.get('sslpassword'),
  };
}

/** To libpq and pg `sslcert` is the client's certificate. With no key it is Prisma's: the server's. */
function readOwnCertificate(parameters: Parameters): Files {
  const pfx = read(parameters, 'sslidentity');
  if (pfx) return { pfx };
  const cert = read(parameters, 'sslcert');
  const key = read(parameters, 'sslkey') ?? (cert?.includes('PRIVATE KEY-----') ? cert : undefined);
  if (key && !cert) throw parameters.fault('sslkey', 'names a key, but sslcert is missing');
  if (cert && !key && !parameters.inUrl('sslcert')) {
    throw parameters.fault('sslcert', 'names a certificate, but sslkey is missing');
  }
  return key ? { cert, key } : {};
}

/** Undefined where none is named, or where Node's own list is meant. */
function readAuthority(parameters: Parameters, own: Files): Buffer | undefined {
  const isPrismas = parameters.inUrl('sslcert') && !own.cert && !parameters.inUrl('sslrootcert');
  if (isPrismas && parameters.get('sslaccept') === 'accept_invalid_certs') return undefined;
  const name = isPrismas ? 'sslcert' : 'sslrootcert';
  const given = parameters.get(name);
  const file = given === 'system' ? parameters.env.SSL_CERT_FILE : given;
  const authority = read(parameters, name, file ?? '');
  // Node would take an empty file as leave to trust every public authority.
  if (authority && !CERTIFICATE.test(authority.toString())) {
    throw parameters.fault(name, `names the file ${file}, which holds no PEM certificate`);
  }
  return authority;
}

/** One text for each list, since Node reads only the first of a file. */
function readRevocationLists(parameters: Parameters): string[] {
  return (['sslcrl', 'sslcrldir'] as const).flatMap((name) => {
    const place = parameters.get(name);
    if (place === undefined) return [];
    const lists = (name === 'sslcrl' ? [place] : hashedLists(place)).flatMap(
      (file) => read(parameters, name, file)?.toString().match(REVOCATION_LIST) ?? [],
    );
    if (lists.length > 0) return lists;
    throw parameters.fault(name, `names ${place}, where no PEM revocation list is found`);
  });
}

/** The names that `openssl rehash` gives. */
function hashedLists(folder: string): string[] {
  try {
    const names = fs.readdirSync(folder).filter((name) => /\.r\d+$/.test(name));
    return names.map((name) => path.join(folder, name));
  } catch {
    return [];
  }
}

function read(parameters: Parameters, name: Name, file = parameters.get(name)): Buffer | undefined {
  try {
    return file ? fs.readFileSync(file) : undefined;
  } catch {
    throw parameters.fault(name, `names the file ${file}, which cannot be read`);
  }
}
