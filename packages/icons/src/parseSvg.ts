/** An SVG element, with its attributes as React spells them. */
export interface Shape {
  tag: string;
  props: Record<string, string>;
  children: Shape[];
}

const ELEMENTS = new Set(['circle', 'clipPath', 'defs', 'ellipse', 'g', 'path', 'use']);
const ATTRIBUTES = new Set(
  'clip-path cx cy d fill-opacity fill-rule id opacity overflow r rx ry xlink:href'.split(' '),
);
// SvgIcon supplies the root, so these are dropped.
const ROOT_ATTRIBUTES = new Set(['baseProfile', 'height', 'viewBox', 'width', 'xmlns', 'xmlns:xlink']);
const VIEW_BOX = '0 0 24 24';

const TAG = /\s*(?:<\/([\w:-]+)>|<([\w:-]+)((?:\s+[\w:-]+="[^"<&]*")*)\s*(\/?)>)/gy;
const ATTRIBUTE = /([\w:-]+)="([^"]*)"/g;

const toCamelCase = (name: string) => name.replace(/[-:](\w)/g, (_, letter: string) => letter.toUpperCase());

/** Reads the shapes of an optimised 24-unit SVG file. Anything unfamiliar is an error, lest an icon be drawn wrong. */
export function parseSvg(text: string, file: string): Shape[] {
  const unsupported = (what: string) =>
    new Error(`${file} has ${what}. Check how React should render it, then teach parseSvg.ts.`);

  const top: Shape = { tag: '', props: {}, children: [] };
  const open = [top];
  let end = 0;
  for (const [whole, closing, tag, attributes, selfClosing] of text.matchAll(TAG)) {
    const parent = open[open.length - 1];
    if (closing && closing !== parent.tag) break;
    end += whole.length;
    if (closing) {
      open.pop();
      continue;
    }

    const isRoot = parent === top;
    if (isRoot ? tag !== 'svg' : !ELEMENTS.has(tag)) throw unsupported(`the unknown element <${tag}>`);
    const shape: Shape = { tag, props: {}, children: [] };
    for (const [, name, value] of attributes.matchAll(ATTRIBUTE)) {
      if (!(isRoot ? ROOT_ATTRIBUTES : ATTRIBUTES).has(name)) {
        throw unsupported(`the unknown attribute "${name}" on <${tag}>`);
      }
      shape.props[toCamelCase(name)] = value;
    }
    parent.children.push(shape);
    if (!selfClosing) open.push(shape);
  }

  const rest = text.slice(end).trim();
  if (rest) throw unsupported(`unreadable markup at "${rest.slice(0, 30)}"`);
  if (open.length > 1 || top.children.length !== 1) throw new Error(`${file} is not one whole <svg> element.`);
  const [svg] = top.children;
  if (svg.props.viewBox !== VIEW_BOX) throw unsupported(`a viewBox other than "${VIEW_BOX}"`);
  return svg.children;
}
