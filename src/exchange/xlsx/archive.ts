import { TextDecoder } from 'node:util';
import { crc32 } from 'node:zlib';
import { SaxesParser } from 'saxes';
import yauzl from 'yauzl';
import { utf16Order } from '../decode.js';
import { TooLargeError, type Budget } from '../limits.js';
import { UnreadableError } from '../problems.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their namespace prefix. */
export interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const MOST_PARTS = 5000;
const DEEPEST = 50;
/** Between two tags. Excel's longest cell has 32,767 characters. */
const LONGEST_RUN_BYTES = 1024 * 1024;

export function isOn(flag: string | undefined): boolean {
  return flag === '1' || flag === 'true';
}

export function damaged(detail: string): UnreadableError {
  return new UnreadableError(`The workbook is damaged: ${detail}. Save it again as .xlsx.`);
}

/** The zip file of a workbook. Its parts are parsed as they unpack, and never held whole. */
export class Archive {
  private bytesRead = 0;
  private readonly partsRead = new Set<string>();

  private constructor(
    private readonly zip: yauzl.ZipFile,
    private readonly parts: ReadonlyMap<string, yauzl.Entry>,
    private readonly onRead: (bytes: number) => void,
  ) {}

  /** The sizes that the zip declares are charged here; yauzl stops a part that outgrows its own. */
  static async open(
    bytes: Uint8Array,
    budget: Budget,
    onProgress: (share: number) => void,
  ): Promise<Archive> {
    const parts = new Map<string, yauzl.Entry>();
    let total = 0;
    try {
      const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
      const zip = await yauzl.fromBufferPromise(buffer, { validateEntrySizes: true });
      if (zip.entryCount > MOST_PARTS) throw damaged(`it has over ${MOST_PARTS} parts`);
      for await (const entry of zip.eachEntry()) {
        budget.spend('unpackedBytes', entry.uncompressedSize);
        total += entry.uncompressedSize;
        parts.set(entry.fileName.toLowerCase(), entry);
      }
      return new Archive(zip, parts, (read) => onProgress(Math.min(1, read / total)));
    } catch (error) {
      throw isOurs(error) ? error : damaged('it is not a whole zip file');
    }
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  async parse(path: string, listener: XmlListener): Promise<void> {
    const key = path.toLowerCase();
    const entry = this.parts.get(key);
    // Reading a part twice would get round the limit on unpacked size.
    if (!entry || this.partsRead.has(key)) throw damaged('a part is missing or used twice');
    this.partsRead.add(key);
    const write = xmlWriter(listener);
    let checksum = 0;
    try {
      const stream = await this.zip.openReadStreamPromise(entry);
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        checksum = crc32(chunk, checksum);
        write(chunk);
        this.onRead((this.bytesRead += chunk.length));
      }
      write(null);
    } catch (error) {
      throw isOurs(error) ? error : damaged('a part is malformed or not of its stated size');
    }
    if (checksum !== entry.crc32) throw damaged('a part fails its checksum');
  }
}

function isOurs(error: unknown): error is Error {
  return error instanceof UnreadableError || error instanceof TooLargeError;
}

/** Takes the chunks of one XML document, and then null. */
function xmlWriter(listener: XmlListener): (chunk: Buffer | null) => void {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  let decoder: TextDecoder | undefined;
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let [depth, runBytes] = [0, 0];
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > DEEPEST) throw damaged('its XML is nested too deeply');
    runBytes = 0;
    listener.open?.(local(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    listener.close?.(local(name));
  });
  parser.on('text', (text) => listener.text?.(text));
  parser.on('cdata', (text) => listener.text?.(text));
  return (chunk) => {
    if (chunk === null) return void parser.close();
    if (runBytes > LONGEST_RUN_BYTES) throw damaged('a cell or tag is far too long');
    runBytes += chunk.length;
    decoder ??= new TextDecoder(utf16Order(chunk) ?? 'utf-8', { fatal: true });
    parser.write(decoder.decode(chunk, { stream: true }));
  };
}
