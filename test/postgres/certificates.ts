import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/**
 * Throwaway files for the tests of one file. `ca` signs `server` (for belts.test) and `client` (for
 * the user `holder`); `other` signs nothing. Gives the path of a file by its name.
 */
export function useCertificates(): (name: string) => string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pitchline-tls-'));
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  const file = (name: string) => path.join(folder, name);
  const openssl = (line: string) =>
    execFileSync('openssl', line.split(' '), { cwd: folder, stdio: 'pipe' });
  const issue = (name: string, subject: string, more = '') =>
    openssl(
      `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${subject} -keyout ${name}.key -out ${name}.crt${more}`,
    );
  const signed = ' -CA ca.crt -CAkey ca.key -addext basicConstraints=CA:FALSE';
  issue('ca', 'authority');
  issue('other', 'other');
  issue('server', 'belts.test', `${signed} -addext subjectAltName=DNS:belts.test`);
  issue('client', 'holder', signed);
  openssl('pkey -in client.key -aes256 -passout pass:secret -out locked.key');
  openssl('pkcs12 -export -in client.crt -inkey client.key -passout pass:secret -out client.p12');

  fs.writeFileSync(file('index'), '');
  fs.writeFileSync(file('ca.conf'), '[ca]\ndefault_ca=own\n[own]\ndatabase=index\n');
  const asAuthority = 'ca -config ca.conf -cert ca.crt -keyfile ca.key -md sha256';
  openssl(`${asAuthority} -gencrl -crldays 1 -out none.crl`);
  openssl(`${asAuthority} -revoke server.crt`);
  openssl(`${asAuthority} -gencrl -crldays 1 -out revoked.r0`);
  return file;
}
