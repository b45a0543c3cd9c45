import type { ComponentPropsWithRef, CSSProperties, ElementType, JSX } from 'react';

/** `Omit` that keeps the members of a union apart. */
export type DistributiveOmit<Type, Keys extends PropertyKey> = Type extends unknown ? Omit<Type, Keys> : never;

// Components take over much the same few attributes of an element. Naming only those lets them share one `Omit`.
type OmitShared<Type, Keys> = Type extends unknown ? Omit<Type, Keys & keyof Type> : never;

type KeysSetTo<Flags, Value> = { [Key in keyof Flags]-?: Value extends Flags[Key] ? Key : never }[keyof Flags];

/** A union that an augmented interface can extend (`dashed: true`) or trim (`text: false`). */
export type OverridableStringUnion<Base extends string | number, Overrides = object> =
  Exclude<Base, keyof Overrides> | Extract<KeysSetTo<Overrides, true>, string>;

export interface OverridableTypeMap {
  // Give no `object & …` here: an inline function in `component` would get no type for its props.
  props: object;
  defaultComponent: ElementType;
}

export interface CommonProps {
  /** Classes for the root element. */
  className?: string | undefined;
  /** Inline styles for the root element. */
  style?: CSSProperties | undefined;
  /** Extra classes for the component's parts and states. */
  classes?: Partial<Record<never, string>> | undefined;
}

export type BaseProps<Map extends OverridableTypeMap> = Map['props'] & CommonProps;

/** A component's own props, and those of the element that it renders as. */
export type OverrideProps<Map extends OverridableTypeMap, Root extends ElementType> = BaseProps<Map> &
  OmitShared<ComponentPropsWithRef<Root>, keyof BaseProps<Map>>;

export type DefaultComponentProps<Map extends OverridableTypeMap> = OverrideProps<Map, Map['defaultComponent']>;

/** The exported props type of a component that takes `component`. */
export type PolymorphicProps<Map extends OverridableTypeMap, Root extends ElementType> = OverrideProps<Map, Root> & {
  /** The element or component to render as the root. */
  component?: ElementType | undefined;
};

type AnyComponent = Exclude<ElementType, string>;

/** A component whose `component` prop decides which other props it takes. */
export interface OverridableComponent<Map extends OverridableTypeMap> {
  // Without a default, each element that has no `component` would first be tried as every tag.
  // It is the same for all, or `isText ? Typography : Box` would have no call signature.
  <Root extends ElementType = AnyComponent>(props: { component: Root } & OverrideProps<Map, Root>): JSX.Element | null;
  (props: DefaultComponentProps<Map>): JSX.Element | null;
}

/** An empty theme type, for apps to augment. */
export interface DefaultTheme {}
