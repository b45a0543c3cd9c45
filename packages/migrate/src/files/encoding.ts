import { isUtf8 } from 'node:buffer';

export interface Decoded {
  /** The content, without its byte-order mark. */
  text: string;
  encoding: Encoding;
  /** Encodes as the original was encoded, so that unchanged text gives the same bytes. */
  encode(text: string): Buffer;
}

type Encoding = 'utf8' | 'latin1' | 'utf16le' | 'utf16be';

function detect(bytes: Buffer): [Encoding, markLength: number] {
  const head = bytes.toString('hex', 0, 4);
  if (head === 'fffe0000' || head === '0000feff') throw new Error('It is in UTF-32. Save it as UTF-8.');
  if (head.startsWith('fffe')) return ['utf16le', 2];
  if (head.startsWith('feff')) return ['utf16be', 2];
  // Code starts with ASCII, which UTF-16 pads with zeros.
  if (/^(..00){2}$/.test(head)) return ['utf16le', 0];
  if (/^(00..){2}$/.test(head)) return ['utf16be', 0];
  // Latin-1 gives each byte a character, so it carries any code page there and back.
  return [isUtf8(bytes) ? 'utf8' : 'latin1', head.startsWith('efbbbf') ? 3 : 0];
}

export function decode(bytes: Buffer): Decoded {
  const [encoding, markLength] = detect(bytes);
  const body = bytes.subarray(markLength);
  if (encoding.startsWith('utf16') && body.length % 2 === 1) {
    throw new Error('It is in UTF-16, and ends in half a character. Save it again.');
  }
  const native = encoding === 'utf16be' ? 'utf16le' : encoding;
  const order = (buffer: Buffer) => (encoding === native ? buffer : Buffer.from(buffer).swap16());
  return {
    text: order(body).toString(native),
    encoding,
    encode: (text) => Buffer.concat([bytes.subarray(0, markLength), order(Buffer.from(text, native))]),
  };
}
