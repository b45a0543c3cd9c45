import type { DistributiveOmit, SxProps } from '@lamella/system';
import type {
  ClassAttributes,
  ComponentPropsWithoutRef,
  ComponentPropsWithRef,
  ComponentType,
  CSSProperties,
  ElementType,
  FunctionComponent,
  JSX,
  Ref,
  RefAttributes,
} from 'react';
import type { Theme } from '../theme/theme.types';

export type {
  DistributiveOmit,
  OverridableComponent,
  OverridableStringUnion,
  OverridableTypeMap,
  OverrideProps,
  PolymorphicProps,
} from '@lamella/system';
export type { PaletteColorName } from '../theme/palette.types';

export type ClassNameMap<ClassKey extends string = string> = Record<ClassKey, string>;

export interface StyledComponentProps<ClassKey extends string = string> {
  /** Extra classes for the component's parts and states. */
  classes?: Partial<ClassNameMap<ClassKey>> | undefined;
}

/** The styling props of every component. */
export interface StyleProps<Classes> {
  /** Extra classes for the component's parts and states. */
  classes?: Partial<Classes> | undefined;
  /** Styles with access to the theme. */
  sx?: SxProps<Theme> | undefined;
}

/** The props of an element, with a ref of any type: apps keep such refs as `HTMLElement` or `Element`. */
export type ElementProps<Tag extends ElementType> = ComponentPropsWithoutRef<Tag> & RefAttributes<unknown>;

type TagsRelatedTo<Element> = {
  [Tag in keyof JSX.IntrinsicElements]: JSX.IntrinsicElements[Tag] extends ClassAttributes<infer Own>
    ? [Own] extends [Element]
      ? Tag
      : [Element] extends [Own]
        ? Tag
        : never
    : never;
}[keyof JSX.IntrinsicElements];

/** `ElementType<Props>` for the attributes of an element. It compares elements, not every handler of every tag. */
export type ElementTypeFor<Props, Element> = ComponentType<Props> | TagsRelatedTo<Element>;

/** The props of a component that wraps another, with its own class keys. */
export type StandardProps<Props, ClassKey extends string, Removed extends keyof Props = never> = DistributiveOmit<
  Props,
  'classes' | Removed
> &
  StyledComponentProps<ClassKey> & {
    /** Classes for the root element. */
    className?: string | undefined;
    /** A ref to the root element. */
    ref?: (Props extends { ref?: infer Given } ? Given : Ref<unknown>) | undefined;
    /** Inline styles for the root element. */
    style?: CSSProperties | undefined;
  };

/** A component's state, in which the props that have a default are always set. */
export type WithDefaults<Props, Defaulted extends keyof Props> = Omit<Props, Defaulted> & {
  [Name in Defaulted]-?: Exclude<Props[Name], undefined>;
};

export interface SlotCommonProps {
  /** The element or component to render as the slot. */
  component?: ElementType | undefined;
  /** Styles with access to the theme. */
  sx?: SxProps<Theme> | undefined;
}

type SlotAttributes<Tag extends ElementType, Overrides> = Partial<ComponentPropsWithRef<Tag>> &
  SlotCommonProps &
  Overrides;

/** One entry of `slotProps`: the slot's props, or a function from the component's state to them. */
export type SlotProps<Tag extends ElementType, Overrides, State> =
  SlotAttributes<Tag, Overrides> | ((state: State) => SlotAttributes<Tag, Overrides>);

type TagsTaking<Props, Tags extends keyof JSX.IntrinsicElements> = {
  [Tag in Tags]: Props extends JSX.IntrinsicElements[Tag] ? Tag : never;
}[Tags];

/**
 * For `SlotProps`, a slot that is a component. `ElementType<Props>` would compare the props with 180 tags, only to add
 * the attributes of a plain `HTMLElement` many times over. These two tags have those, with `name`, `form` and `disabled`.
 */
export type SlotComponent<Props> = FunctionComponent<Props> | TagsTaking<Props, 'section' | 'keygen'>;

export interface CreateSlotsAndSlotProps<Slots, Props extends Record<keyof Slots, unknown>> {
  /** Components that replace the component's parts. */
  slots?: Partial<Slots> | undefined;
  /** Props for the component's parts. */
  slotProps?: { [Name in keyof Props]?: Props[Name] } | undefined;
}
