import { ThemeContext, withEmotionCache } from '@emotion/react';
import { useContext, type ElementType } from 'react';
import { createSlotElement } from '../../style/element';
import { isDynamic } from '../../style/interpolation';
import { serialize } from '../../style/serialize';
import { StylePlan } from '../../style/StylePlan';
import { treeOf } from '../../style/StyleTree';
import { StyleWriter } from '../../style/StyleWriter';
import { pickTheme, type ThemeSource } from '../../theme/themeSource';
import type { Dictionary } from '../../utils/objects';
import { joinClasses } from '../../utils/text';
import { forwardedProps, type Forwarding } from './forwardProps';
import { styledSources, type StyledLevel } from './styledSources';

export interface StyledDefinition {
  tag: ElementType;
  levels: readonly StyledLevel[];
  forwarding: Forwarding;
  source: ThemeSource;
  /** The classes by which other styles select the components that this one extends. */
  selectors?: () => string;
}

const definitions = new WeakMap<object, StyledDefinition>();
const selectorUses = new Map<string, number>();

/** The definition behind one of our styled components, so that wrapping it adds no React component. */
export const definitionOf = (tag: ElementType): StyledDefinition | undefined =>
  typeof tag === 'string' ? undefined : definitions.get(tag);

/** Derived from the fixed styles, so that server and client agree on it without a compiler plugin. */
function selectorClassOf(definition: StyledDefinition): string {
  const { tag, levels } = definition;
  const fixed = levels.flatMap(({ pieces, options }) => [
    options.name,
    options.slot,
    options.label,
    pieces.filter((piece) => !isDynamic(piece)),
  ]);
  const { name } = serialize([typeof tag === 'string' && tag, ...fixed]);
  const uses = selectorUses.get(name) ?? 0;
  selectorUses.set(name, uses + 1);
  // Twins are numbered as they are met, and a browser may load fewer modules than the server has.
  if (process.env.NODE_ENV !== 'production' && uses > 0 && typeof document === 'undefined') {
    console.warn(
      `Lamella: ${displayNameOf(definition)} is used as a selector and has the same fixed styles as another that is. ` +
        "Its class may differ between server and browser. Name it, as in styled('div', { label: 'Avatar' }).",
    );
  }
  return `e${name}-${uses}`;
}

function displayNameOf({ tag, levels }: StyledDefinition): string {
  const { name, slot = '', label } = levels.at(-1)!.options;
  const wrapped = typeof tag === 'string' ? tag : (tag.displayName ?? tag.name) || 'Component';
  return name ? name + slot : (label ?? `Styled(${wrapped})`);
}

export function styledComponent(definition: StyledDefinition): ElementType {
  const { tag, levels, forwarding, source } = definition;
  const takesSx = levels.some(({ options }) => !options.skipSx);
  const takesAs = typeof tag === 'string' || !forwarding.filter('as');
  let selectorClass = levels.at(-1)!.options.target;
  const selectors = (): string => joinClasses(definition.selectors?.(), selectorClass);

  // The components that these styles select get their classes now: a server renders pages in any order.
  for (const piece of levels.at(-1)!.pieces) if (definitions.has(piece as object)) String(piece);

  const Styled = withEmotionCache((props: Dictionary, cache, ref) => {
    const provided = useContext(ThemeContext);
    const theme = pickTheme((props.theme as object | undefined) ?? provided, source);
    const tree = treeOf(theme);
    const plan = (tree.root(definition).value ??= new StylePlan(
      tree,
      levels.flatMap((level) => styledSources(level, theme)),
    )) as StylePlan;

    const element = ((takesAs && props.as) || tag) as ElementType;
    const toElement = typeof element === 'string';
    const forwarded = forwardedProps(props, forwarding, toElement);
    const writer = new StyleWriter(cache);
    const className = writer.className(
      plan,
      plan.dynamic ? Object.assign({}, props, { theme }) : undefined,
      takesSx && props.sx,
      props.className,
      !toElement,
    );
    forwarded.className = joinClasses(className, selectors()) || undefined;
    if (ref) forwarded.ref = ref;
    return writer.flush(createSlotElement(element, forwarded));
  });

  definitions.set(Styled, { ...definition, selectors });
  return Object.defineProperties(Styled, {
    displayName: { value: displayNameOf(definition), writable: true, configurable: true },
    muiName: { value: (tag as { muiName?: string }).muiName, writable: true, configurable: true },
    // Emotion takes any value with this key for a selector, and asks `toString` for it.
    __emotion_styles: { value: [] },
    toString: { value: () => `.${(selectorClass ??= selectorClassOf(definition))}` },
    withComponent: { value: (next: ElementType) => styledComponent({ ...definition, tag: next }) },
  });
}
