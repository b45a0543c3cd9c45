import { checkDesign, MAX_DESIGN_BYTES } from './checkDesign';
import type { Design } from './design';

// A link is `#theme=1.` and the design's JSON, deflated, in base64url. Deflate's checksum shows up any damage.
const START = '#theme=';
const VERSION = '1';
// Leaves room for the choices that are made on top of the largest file.
const MAX_BYTES = MAX_DESIGN_BYTES * 2;

class TooLarge extends Error {}

/** Stops at the limit, because a short link can inflate to gigabytes. */
async function transform(bytes: Uint8Array<ArrayBuffer>, through: CompressionStream): Promise<Uint8Array> {
  const reader = new Response(bytes).body!.pipeThrough(through).getReader();
  const output: number[] = [];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (output.length + chunk.value.length > MAX_BYTES) {
      await reader.cancel();
      throw new TooLarge(`It holds over ${MAX_BYTES / 1000} kB, which is more than the builder ever writes.`);
    }
    for (const byte of chunk.value) output.push(byte);
  }
  return Uint8Array.from(output);
}

export const isThemeHash = (hash: string): boolean => hash.startsWith(START);

export async function hashOf(design: Design): Promise<string> {
  const bytes = await transform(new TextEncoder().encode(JSON.stringify(design)), new CompressionStream('deflate'));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `${START}${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** The design in a link's hash. Throws an error that names the cause. */
export async function readHash(hash: string): Promise<Design> {
  // Mail programs break long links with white space, and take in the punctuation after them.
  const text = hash
    .slice(START.length)
    .replace(/%(20|0A|0D)|\s/gi, '')
    .replace(/[.,;:!?)\]]+$/, '');
  const [, version, payload] = /^(\d{1,4})\.(.+)$/.exec(text) ?? [];
  if (!version)
    throw new Error('The part after "#theme=" is missing or has lost its start. Copy the whole link again.');
  if (version !== VERSION)
    throw new Error(`It is in format ${version}, and this builder reads format ${VERSION}. Open it where it was made.`);
  const stray = /[^\w-]/u.exec(payload)?.[0];
  if (stray) throw new Error(`It has the character "${stray}", which the builder never writes. Copy the link again.`);

  let data: unknown;
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (byte) =>
      byte.charCodeAt(0),
    );
    data = JSON.parse(new TextDecoder().decode(await transform(bytes, new DecompressionStream('deflate'))));
  } catch (error) {
    throw error instanceof TooLarge
      ? error
      : new Error('It was cut short or changed on its way. Copy the whole link again.');
  }
  return checkDesign(data);
}
