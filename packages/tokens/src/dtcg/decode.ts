import { ValueError } from './errors';

function encodingOf(bytes: Uint8Array): string {
  const head = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
  if (head === '504b0304') throw new ValueError('It is a ZIP archive. Unpack it, and import the JSON files.');
  if (/^(fffe0000|0000feff|..000000|000000..)$/.test(head)) throw new ValueError('It is in UTF-32. Save it as UTF-8.');
  // JSON starts with ASCII, which UTF-16 pads with a zero.
  if (/^(fffe|..00)/.test(head)) return 'utf-16le';
  return /^(feff|00)/.test(head) ? 'utf-16be' : 'utf-8';
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // A legacy code page does not say which one it is, and a guess would misspell a font's name.
    const line = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1)[0].split('\n').length;
    throw new ValueError(`Line ${line} is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`);
  }
}

/** The text of a file in UTF-8 or UTF-16, without byte-order marks or the end mark of DOS. */
export function decode(content: string | Uint8Array | ArrayBuffer): string {
  const text =
    typeof content === 'string'
      ? content
      : decodeBytes(ArrayBuffer.isView(content) ? content : new Uint8Array(content));
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/^\ufeff+/, '');
}
