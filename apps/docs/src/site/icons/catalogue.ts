import { createElement, type ReactElement } from 'react';
import { fetchOnce } from '../routing/fetchOnce';

export const ICON_STYLES = ['Filled', 'Outlined', 'Rounded', 'Sharp', 'TwoTone'] as const;
export type IconStyle = (typeof ICON_STYLES)[number];

/** An SVG element, as the arguments of `createElement`. */
export type Shape = [tag: string, attributes: object | null, ...children: Shape[]];

/** The drawings of one style, by the icon's name. */
export type Catalogue = Record<string, Shape>;

export const styleOfIcon = (name: string): IconStyle => ICON_STYLES.find((style) => name.endsWith(style)) ?? 'Filled';

export const catalogueUrl = (style: IconStyle): string => `/icons/${style.toLowerCase()}.json`;

export const loadCatalogue = (style: IconStyle): Promise<Catalogue> => fetchOnce(catalogueUrl(style));

export const drawingOf = ([tag, attributes, ...children]: Shape): ReactElement =>
  createElement(tag, attributes, ...children.map(drawingOf));
