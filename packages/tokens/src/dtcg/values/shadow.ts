import { refuse } from '../errors';
import { isJsonObject, type Json, type JsonObject } from '../json';
import { readColor, toColor, writeColor } from './color';
import { readLength, toQuantity, writeDimension } from './measures';
import { splitCss } from './split';

const EXAMPLE = '{ "color": "#00000033", "offsetX": "0px", "offsetY": "2px", "blur": "4px", "spread": "0px" }';
const NO_SHADOW = '0 0 #0000';

function parseLayer(text: string): JsonObject | undefined {
  const parts = splitCss(text, /\s/);
  const lengths = parts.filter((part) => toQuantity(part));
  const colors = parts.filter((part) => part !== 'inset' && !toQuantity(part));
  if (lengths.length < 2 || lengths.length > 4 || colors.length !== 1 || !toColor(colors[0])) return undefined;
  const [offsetX, offsetY, blur = 0, spread = 0] = lengths;
  return { color: colors[0], offsetX, offsetY, blur, spread, inset: parts.includes('inset') };
}

function readLayer(layer: Json): string {
  if (!isJsonObject(layer) || layer.color === undefined) refuse(layer, 'a shadow', EXAMPLE);
  const lengths = [layer.offsetX ?? layer.x, layer.offsetY ?? layer.y, layer.blur, layer.spread];
  const inset = layer.inset === true || layer.type === 'innerShadow' ? 'inset ' : '';
  return `${inset}${lengths.map((length) => readLength(length || 0)).join(' ')} ${readColor(layer.color)}`;
}

/** A `box-shadow`, from one layer or a list of them. */
export function readShadow(value: Json): string {
  const layers = [value].flat(Infinity as 1).flatMap((layer) => {
    if (typeof layer !== 'string') return [layer];
    return layer === 'none' ? [] : splitCss(layer, /,/).map((text) => parseLayer(text) ?? text);
  });
  return layers.map(readLayer).join(', ') || 'none';
}

/** A `box-shadow` as the layers of a DTCG shadow, if its colours and lengths can be tokens. */
export function writeShadow(css: unknown): JsonObject[] | undefined {
  if (typeof css !== 'string') return undefined;
  const layers = splitCss(css === 'none' ? NO_SHADOW : css, /,/).map((text) => {
    const { color, offsetX, offsetY, blur, spread, inset } = parseLayer(text) ?? {};
    const lengths = Object.entries({ offsetX, offsetY, blur, spread }).map(([key, length]) => [
      key,
      writeDimension(length),
    ]);
    return { color: writeColor(color), ...Object.fromEntries(lengths), ...(inset && { inset }) };
  });
  return layers.length > 0 && layers.every((layer) => Object.values(layer).every(Boolean)) ? layers : undefined;
}
