import { isAscii, isUtf8 } from 'node:buffer';
import { asBuffer, checkEncoding, detectUnicode, showValue } from '@pbds/values';
import iconv from 'iconv-lite';
import { ambiguousInput, badEncoding, orElse } from '../errors';

export interface DecodingOptions {
  /** The encoding of a file that has no byte-order mark. */
  readonly encoding?: string | undefined;
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** The length of the bytes without a UTF-8 character that may go on in the next piece. */
function wholeLength(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
    const byte = bytes[at] as number;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return at;
  }
  return bytes.length;
}

/** Signs in the middle of a word are what DOS, Mac and Central European letters turn into. */
const FOREIGN_SIGNS = /\ufffd|\p{L}[‚ƒ†‡ˆ‰‹˜]|\p{Ll}[ŽŠŸŒ]|\p{L}[„›³¹¿±¶¼¾¥£¤¢¡¯]\p{Ll}/u;

/** Where text read as Windows-1252 shows that it is in another code page; -1 if nothing does. */
function foreignAt(text: string): number {
  const sign = text.search(FOREIGN_SIGNS);
  if (sign !== -1) return sign;
  // Western accents stand among ASCII letters. Other scripts come in runs.
  const runs = text.match(/[^\0-\x7f]+/g) ?? [];
  const long = runs.filter((run) => run.length > 3 && new Set(run).size > 1);
  return long.length * 3 > runs.length ? text.indexOf(long[0] as string) : -1;
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const name = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  // Bytes that can be read this way are not UTF-16, whatever a string that was saved says of itself.
  if (name === undefined || /^(utf-?(16|32)|ucs|unicode)/i.test(name)) return undefined;
  if (!iconv.encodingExists(name)) throw badEncoding(`The XML declares the unknown encoding ${name}`, 1);
  return /^(iso-?8859-1|latin-?1)$/i.test(name) ? 'windows-1252' : name;
}

/** Decodes a file piece by piece. With no mark or declaration, the first bytes beyond ASCII settle the encoding. */
export class FileDecoder {
  /** Undefined while only ASCII has been met. */
  encoding: string | undefined;
  private decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  private held: Buffer = Buffer.alloc(0);
  private isStarted = false;
  private line = 1;

  constructor(private readonly options: DecodingOptions) {
    if (options.encoding !== undefined) checkEncoding(options.encoding);
  }

  decode(piece: Uint8Array, isLast: boolean): string {
    const bytes = this.held.length === 0 ? asBuffer(piece) : Buffer.concat([this.held, piece]);
    const isFirst = !this.isStarted;
    if (isFirst) this.start(bytes);
    const length = isLast || this.decoder ? bytes.length : wholeLength(bytes);
    this.held = bytes.subarray(length);
    let text = this.read(bytes.subarray(0, length), isLast);
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) this.line++;
    if (isFirst) text = text.replace(/^\ufeff+/, '');
    // DOS programs end a file with Ctrl-Z.
    return isLast && text.endsWith('\x1a') ? text.slice(0, -1) : text;
  }

  private start(bytes: Buffer): void {
    this.isStarted = true;
    const form = detectUnicode(bytes);
    const isCertain = form !== undefined && (form.markLength > 0 || form.encoding !== 'utf-8');
    const named = isCertain ? form.encoding : (this.options.encoding ?? declaredEncoding(bytes));
    if (named !== undefined) this.use(named);
  }

  private use(encoding: string): void {
    this.encoding = encoding;
    if (!/^utf-?8$/i.test(encoding)) this.decoder = iconv.getDecoder(encoding);
  }

  private read(bytes: Buffer, isLast: boolean): string {
    if (this.decoder !== undefined) {
      const text = this.decoder.write(bytes) + ((isLast && this.decoder.end()) || '');
      if (text.includes('\ufffd') && !/^utf-?(16|32)/i.test(this.encoding ?? '')) throw this.invalid(text);
      return text;
    }
    if (isAscii(bytes)) return bytes.toString('latin1');
    const text = bytes.toString();
    if (isUtf8(bytes)) this.encoding ??= 'utf-8';
    else if (this.encoding !== undefined || isMostlyUtf8(text)) throw this.invalid(text);
    else return this.guess(bytes);
    return text;
  }

  private guess(bytes: Buffer): string {
    const text = iconv.decode(bytes, 'windows-1252');
    const at = foreignAt(text);
    if (at !== -1) {
      const line = this.lineAt(text, at);
      const cause = `Line ${line}: ${showValue(text.slice(at, at + 12))} is neither UTF-8 nor Western text, so the code page is unknown`;
      throw ambiguousInput(cause, 'encoding', 'NAME, such as windows-1250, windows-1251, cp850, gbk or shift_jis', {
        line,
      });
    }
    this.options.onWarning?.(`The file is not UTF-8 and was read as windows-1252${orElse('encoding', 'NAME')}`);
    this.use('windows-1252');
    return text;
  }

  private lineAt(text: string, offset: number): number {
    return this.line + text.slice(0, offset).split('\n').length - 1;
  }

  private invalid(text: string): Error {
    const line = this.lineAt(text, text.indexOf('\ufffd'));
    const encoding = this.encoding ?? 'utf-8';
    return badEncoding(`Line ${line}: the bytes are not valid ${encoding}; mend the file, or name its encoding`, line);
  }
}

/** A file of mixed encodings has whole UTF-8 characters, which a code page seldom forms by chance. */
function isMostlyUtf8(text: string): boolean {
  return (text.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0) >= (text.match(/\ufffd/g)?.length ?? 0);
}

export function decodeFile(bytes: Uint8Array, options: DecodingOptions = {}): string {
  return new FileDecoder(options).decode(bytes, true);
}
