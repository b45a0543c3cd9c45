import type { ElementType, JSX, ReactNode } from 'react';
import type { TypographyProps } from '../../data-display/Typography';
import type {
  CreateSlotsAndSlotProps,
  OverridableComponent,
  OverrideProps,
  SlotComponent,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import type { CardHeaderClasses } from './CardHeader.recipe';

export interface CardHeaderRootSlotPropsOverrides {}
export interface CardHeaderAvatarSlotPropsOverrides {}
export interface CardHeaderActionSlotPropsOverrides {}
export interface CardHeaderContentSlotPropsOverrides {}
export interface CardHeaderTitleSlotPropsOverrides {}
export interface CardHeaderSubheaderSlotPropsOverrides {}

export interface CardHeaderSlots {
  /** The row. */
  root: ElementType;
  /** The element around the avatar. */
  avatar: ElementType;
  /** The element around the action. */
  action: ElementType;
  /** The element around both lines. */
  content: ElementType;
  /** The first line. The default is Typography. */
  title: ElementType;
  /** The second line. The default is Typography. */
  subheader: ElementType;
}

export type CardHeaderSlotsAndSlotProps = CreateSlotsAndSlotProps<
  CardHeaderSlots,
  {
    root: SlotProps<'div', CardHeaderRootSlotPropsOverrides, CardHeaderOwnerState>;
    avatar: SlotProps<'div', CardHeaderAvatarSlotPropsOverrides, CardHeaderOwnerState>;
    action: SlotProps<'div', CardHeaderActionSlotPropsOverrides, CardHeaderOwnerState>;
    content: SlotProps<'div', CardHeaderContentSlotPropsOverrides, CardHeaderOwnerState>;
    title: SlotProps<SlotComponent<TypographyProps>, CardHeaderTitleSlotPropsOverrides, CardHeaderOwnerState>;
    subheader: SlotProps<SlotComponent<TypographyProps>, CardHeaderSubheaderSlotPropsOverrides, CardHeaderOwnerState>;
  }
>;

export interface CardHeaderOwnProps<
  Title extends ElementType = 'span',
  Subheader extends ElementType = 'span',
> extends StyleProps<CardHeaderClasses> {
  /** What shows at the end of the row, such as an IconButton. */
  action?: ReactNode;
  /** What shows before the title, such as an Avatar. */
  avatar?: ReactNode;
  /** Renders both lines as given, with no Typography around them. */
  disableTypography?: boolean | undefined;
  /** The second line. */
  subheader?: ReactNode;
  /** @deprecated Use `slotProps.subheader`. */
  subheaderTypographyProps?: TypographyProps<Subheader, { component?: Subheader | undefined }> | undefined;
  /** The first line. */
  title?: ReactNode;
  /** @deprecated Use `slotProps.title`. */
  titleTypographyProps?: TypographyProps<Title, { component?: Title | undefined }> | undefined;
}

export interface CardHeaderOwnerState extends CardHeaderOwnProps {}

export interface CardHeaderTypeMap<
  AdditionalProps = unknown,
  Root extends ElementType = 'div',
  Title extends ElementType = 'span',
  Subheader extends ElementType = 'span',
> {
  props: AdditionalProps & CardHeaderOwnProps<Title, Subheader> & CardHeaderSlotsAndSlotProps;
  defaultComponent: Root;
}

export type CardHeaderProps<
  Root extends ElementType = 'div',
  AdditionalProps = unknown,
  Title extends ElementType = 'span',
  Subheader extends ElementType = 'span',
> = OverrideProps<CardHeaderTypeMap<AdditionalProps, Root, Title, Subheader>, Root>;

export type CardHeaderPropsWithComponent<
  Root extends ElementType = 'div',
  AdditionalProps = unknown,
  Title extends ElementType = 'span',
  Subheader extends ElementType = 'span',
> = CardHeaderProps<Root, AdditionalProps, Title, Subheader> & {
  /** The element or component to render as the root. */
  component?: Root | undefined;
};

export interface OverridableCardHeader extends OverridableComponent<CardHeaderTypeMap> {
  <
    Root extends ElementType = 'div',
    AdditionalProps = unknown,
    Title extends ElementType = 'span',
    Subheader extends ElementType = 'span',
  >(
    props: CardHeaderPropsWithComponent<Root, AdditionalProps, Title, Subheader>,
  ): JSX.Element;
}
