import type { Dictionary } from '../utils/objects';
import { joinClasses } from '../utils/text';

/** A theme's `components`, as far as default props go. */
export type ComponentDefaults = Dictionary & { mergeClassNameAndStyle?: boolean };

type SlotValue = Dictionary | ((state: unknown) => Dictionary) | undefined;

/** The default props under one name. DefaultPropsProvider also takes them without the `defaultProps` level. */
export function defaultPropsOf(components: ComponentDefaults | undefined, name: string): Dictionary | undefined {
  const entry = components?.[name] as Dictionary | undefined;
  if (!entry) return undefined;
  return (entry.defaultProps ?? (entry.styleOverrides || entry.variants ? undefined : entry)) as Dictionary | undefined;
}

export const resolveSlotValue = (value: SlotValue, state: unknown): Dictionary | undefined =>
  typeof value === 'function' ? value(state) : value;

function mergeSlotValue(weak: SlotValue, strong: SlotValue, joinStyles: boolean): SlotValue {
  if (!weak || !strong) return strong ?? weak;
  const merge = (state?: unknown): Dictionary =>
    withDefaults(resolveSlotValue(weak, state), resolveSlotValue(strong, state) ?? {}, joinStyles);
  return typeof weak === 'function' || typeof strong === 'function' ? merge : merge();
}

/** The value of a prop that is both given and has a default. Slots merge one by one; other props replace. */
export function overDefault(name: string, fallback: unknown, value: unknown, joinStyles: boolean): unknown {
  if (value === undefined) return fallback;
  if (!fallback || !value) return value;
  if (name === 'slots' || name === 'components') return withDefaults(fallback as Dictionary, value as Dictionary);
  if (name === 'slotProps' || name === 'componentsProps') {
    const merged = { ...(fallback as Record<string, SlotValue>) };
    for (const [slot, props] of Object.entries(value)) merged[slot] = mergeSlotValue(merged[slot], props, joinStyles);
    return merged;
  }
  if (joinStyles && name === 'className') return joinClasses(fallback as string, value as string);
  return joinStyles && name === 'style' ? { ...fallback, ...value } : value;
}

/** The props with defaults filled in. `joinStyles` keeps the default `className` and `style` beside given ones. */
export function withDefaults<Props extends object>(
  defaults: Dictionary | undefined,
  props: Props,
  joinStyles = false,
): Props {
  if (!defaults) return props;
  const merged = { ...props } as Dictionary;
  for (const name in defaults) merged[name] = overDefault(name, defaults[name], merged[name], joinStyles);
  return merged as Props;
}
