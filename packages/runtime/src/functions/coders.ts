import { createHash, createHmac } from 'node:crypto';
import { asBuffer } from '@pbds/values';
import { NonVisualObject } from '../objects/power-object';
import type { Text } from '../variables/nulls';
import { EMPTY_BLOB } from '../variables/types';

type Blob = Uint8Array | null;

/** Text that is not in the code gives an empty blob. */
function decoded(text: Text, code: 'base64' | 'hex', pattern: RegExp): Blob {
  const bare = text?.replace(/\s/g, '');
  return bare === undefined ? null : pattern.test(bare) ? Buffer.from(bare, code) : EMPTY_BLOB;
}

const BASE64 = /^[\w+/-]*={0,2}$/;
const percent = (byte: string) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;

export class CoderObject extends NonVisualObject {
  static override readonly systemName: string = 'CoderObject';

  Base64Encode(data: Blob): Text {
    return data && asBuffer(data).toString('base64');
  }

  Base64Decode(text: Text): Blob {
    return decoded(text, 'base64', BASE64);
  }

  Base64UrlEncode(data: Blob): Text {
    return data && asBuffer(data).toString('base64url');
  }

  Base64UrlDecode(text: Text): Blob {
    return decoded(text, 'base64', BASE64);
  }

  HexEncode(data: Blob): Text {
    return data && asBuffer(data).toString('hex');
  }

  HexDecode(text: Text): Blob {
    return decoded(text, 'hex', /^(?:[\da-f]{2})*$/i);
  }

  UrlEncode(data: Blob): Text {
    return (
      data &&
      asBuffer(data)
        .toString('latin1')
        .replace(/[^\w.~-]/g, percent)
    );
  }

  UrlDecode(text: Text): Blob {
    if (text === null) return null;
    const bytes = Buffer.from(text).toString('latin1').replaceAll('+', ' ');
    return Buffer.from(
      bytes.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))),
      'latin1',
    );
  }
}

/** `HMACSHA3_256!` is `sha3-256`. */
const hashName = (algorithm: string) =>
  algorithm
    .replace(/^HMAC|!$/g, '')
    .replace('_', '-')
    .toLowerCase();

export class CrypterObject extends NonVisualObject {
  static override readonly systemName: string = 'CrypterObject';

  MD5(data: Blob): Blob {
    return data && createHash('md5').update(data).digest();
  }

  SHA(algorithm: Text, data: Blob): Blob {
    return algorithm === null ? null : data && createHash(hashName(algorithm)).update(data).digest();
  }

  HMAC(algorithm: Text, data: Blob, key: Blob): Blob {
    return algorithm === null ? null : data && key && createHmac(hashName(algorithm), key).update(data).digest();
  }
}
