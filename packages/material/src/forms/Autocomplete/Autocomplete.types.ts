/* eslint-disable @typescript-eslint/no-explicit-any -- a theme's default props must suit every kind of option */
import type {
  ElementType,
  HTMLAttributes,
  JSXElementConstructor,
  Key,
  KeyboardEvent,
  MouseEventHandler,
  ReactNode,
  Ref,
} from 'react';
import type { IconButtonProps } from '../../buttons/IconButton';
import type { ChipProps } from '../../data-display/Chip';
import type {
  CreateSlotsAndSlotProps,
  OverridableStringUnion,
  SlotCommonProps,
  SlotComponent,
  SlotProps,
  StyleProps,
} from '../../engine/props.types';
import type { PopperProps } from '../../overlays/Popper';
import type { PaperProps } from '../../surfaces/Paper';
import type {
  AutocompleteFreeSoloValueMapping,
  AutocompleteGetItemProps,
  AutocompleteGetTagProps,
  AutocompleteMappedValue,
  AutocompleteResolvedValue,
  UseAutocompleteProps,
  UseAutocompleteReturnValue,
} from '../useAutocomplete';
import type { AutocompleteClasses } from './Autocomplete.recipe';

export interface AutocompletePropsSizeOverrides {}
export interface AutocompleteRootSlotPropsOverrides {}
export interface AutocompleteChipSlotPropsOverrides {}
export interface AutocompleteClearIndicatorSlotPropsOverrides {}
export interface AutocompleteListboxSlotPropsOverrides {}
export interface AutocompletePaperSlotPropsOverrides {}
export interface AutocompletePopperSlotPropsOverrides {}
export interface AutocompletePopupIndicatorSlotPropsOverrides {}
export interface AutocompleteStatusSlotPropsOverrides {}

type Flag = boolean | undefined;
type Mapping = AutocompleteMappedValue | undefined;
type Size = OverridableStringUnion<'small' | 'medium', AutocompletePropsSizeOverrides>;
type Getters = UseAutocompleteReturnValue<unknown>;
type ListboxAttributes = HTMLAttributes<HTMLUListElement> & SlotCommonProps & { ref?: Ref<Element> | undefined };

type Styled<Getter> = Getter extends (...args: infer Args) => infer Props
  ? (...args: Args) => Props & { className: string; disabled: boolean }
  : never;

export type AutocompleteRenderGetTagProps = Styled<AutocompleteGetTagProps>;

export type AutocompleteRenderValueGetItemProps<Multiple extends Flag> = Styled<AutocompleteGetItemProps<Multiple>>;

export type AutocompleteRenderValue<Value, Multiple, FreeSolo> = Multiple extends true
  ? Array<Value | AutocompleteFreeSoloValueMapping<FreeSolo>>
  : NonNullable<Value | AutocompleteFreeSoloValueMapping<FreeSolo>>;

export interface AutocompleteRenderOptionState {
  index: number;
  inputValue: string;
  selected: boolean;
}

export interface AutocompleteRenderGroupParams {
  children?: ReactNode;
  group: string;
  key: number;
}

interface FieldProps {
  className: string;
  endAdornment: ReactNode;
  onMouseDown: MouseEventHandler;
  ref: Ref<any>;
  startAdornment: ReactNode;
}

export interface AutocompleteRenderInputParams {
  disabled: boolean;
  fullWidth: boolean;
  id: string;
  size: 'small' | undefined;
  /** Props for the label. */
  InputLabelProps: ReturnType<Getters['getInputLabelProps']>;
  /** Props for the box around the input. */
  InputProps: FieldProps;
  /** Props for the `input`. */
  inputProps: ReturnType<Getters['getInputProps']>;
  /** The same three under Material UI 9's names. A spread of the params leaves this one out. */
  readonly slotProps: {
    htmlInput: ReturnType<Getters['getInputProps']>;
    input: FieldProps;
    inputLabel: ReturnType<Getters['getInputLabelProps']>;
  };
}

export type AutocompleteOwnerState<
  Value,
  Multiple extends Flag,
  DisableClearable extends Flag,
  FreeSolo extends Flag,
  ChipComponent extends ElementType = 'div',
  Mapped extends Mapping = undefined,
> = AutocompleteProps<Value, Multiple, DisableClearable, FreeSolo, ChipComponent, Mapped> &
  Record<
    | 'disablePortal'
    | 'expanded'
    | 'focused'
    | 'fullWidth'
    | 'hasClearIcon'
    | 'hasPopupIcon'
    | 'inputFocused'
    | 'popupOpen',
    boolean
  > & { getOptionLabel: (option: Value | AutocompleteFreeSoloValueMapping<FreeSolo>) => string; size: Size };

export interface AutocompleteSlots {
  /** The element around the field. */
  root: ElementType;
  /** An item of a `multiple` value. */
  chip: JSXElementConstructor<ChipProps>;
  /** The button that clears the value. */
  clearIndicator: JSXElementConstructor<IconButtonProps & AutocompleteClearIndicatorSlotPropsOverrides>;
  /** The list. A replacement gets every option, however many. */
  listbox: JSXElementConstructor<HTMLAttributes<HTMLElement> & AutocompleteListboxSlotPropsOverrides>;
  /** The popup's surface. */
  paper: JSXElementConstructor<PaperProps & AutocompletePaperSlotPropsOverrides>;
  /** What positions the popup. */
  popper: JSXElementConstructor<PopperProps & AutocompletePopperSlotPropsOverrides>;
  /** The button that opens and closes the popup. */
  popupIndicator: JSXElementConstructor<IconButtonProps & AutocompletePopupIndicatorSlotPropsOverrides>;
  /** A live region around the loading and no-options texts. It renders only if you give it a slot or props. */
  status: ElementType;
}

interface SlotPropsFor<State, ChipComponent extends ElementType> {
  root: SlotProps<'div', AutocompleteRootSlotPropsOverrides, State>;
  chip: SlotProps<JSXElementConstructor<ChipProps<ChipComponent>>, AutocompleteChipSlotPropsOverrides, State>;
  clearIndicator: SlotProps<
    JSXElementConstructor<IconButtonProps>,
    AutocompleteClearIndicatorSlotPropsOverrides,
    State
  >;
  listbox: SlotProps<SlotComponent<ListboxAttributes>, AutocompleteListboxSlotPropsOverrides, State>;
  paper: SlotProps<JSXElementConstructor<PaperProps>, AutocompletePaperSlotPropsOverrides, State>;
  popper: SlotProps<JSXElementConstructor<PopperProps>, AutocompletePopperSlotPropsOverrides, State>;
  popupIndicator: SlotProps<
    JSXElementConstructor<IconButtonProps>,
    AutocompletePopupIndicatorSlotPropsOverrides,
    State
  >;
  status: SlotProps<'div', AutocompleteStatusSlotPropsOverrides, State>;
}

export type AutocompleteSlotsAndSlotProps<
  Value,
  Multiple extends Flag,
  DisableClearable extends Flag,
  FreeSolo extends Flag,
  ChipComponent extends ElementType = 'div',
  Mapped extends Mapping = undefined,
> = CreateSlotsAndSlotProps<
  AutocompleteSlots,
  SlotPropsFor<
    AutocompleteOwnerState<Value, Multiple, DisableClearable, FreeSolo, ChipComponent, Mapped>,
    ChipComponent
  >
>;

export interface AutocompleteProps<
  Value = any,
  Multiple extends Flag = any,
  DisableClearable extends Flag = any,
  FreeSolo extends Flag = any,
  ChipComponent extends ElementType = 'div',
  Mapped extends Mapping = undefined,
>
  extends
    UseAutocompleteProps<Value, Multiple, DisableClearable, FreeSolo, Mapped>,
    Omit<HTMLAttributes<HTMLDivElement>, 'children' | 'defaultValue' | 'onChange'>,
    StyleProps<AutocompleteClasses>,
    AutocompleteSlotsAndSlotProps<Value, Multiple, DisableClearable, FreeSolo, ChipComponent, Mapped> {
  /** @deprecated Use `slotProps.chip`. */
  ChipProps?: ChipProps<ChipComponent> | undefined;
  /** The icon of the clear button. */
  clearIcon?: ReactNode;
  /** The name of the clear button. */
  clearText?: string | undefined;
  /** The name of the popup button while the popup is open. */
  closeText?: string | undefined;
  /** @deprecated Use `slotProps`. */
  componentsProps?:
    | {
        clearIndicator?: Partial<IconButtonProps> | undefined;
        paper?: PaperProps | undefined;
        popper?: Partial<PopperProps> | undefined;
        popupIndicator?: Partial<IconButtonProps> | undefined;
      }
    | undefined;
  /** Renders the popup beside the field, not at the end of the body. */
  disablePortal?: boolean | undefined;
  /** Renders every option of a list of more than 1,000, not only those near view. */
  disableVirtualization?: boolean | undefined;
  /** Shows or hides the popup button. With `auto`, it shows unless `freeSolo`. */
  forcePopupIcon?: boolean | 'auto' | undefined;
  /** Fills the container's width. */
  fullWidth?: boolean | undefined;
  /** Gives the text that stands for the tags that `limitTags` hides. */
  getLimitTagsText?: ((more: number) => ReactNode) | undefined;
  /** The most tags to show while the field has no focus, or -1 for all. */
  limitTags?: number | undefined;
  /** @deprecated Use `slotProps.listbox.component`. */
  ListboxComponent?: JSXElementConstructor<HTMLAttributes<HTMLElement>> | undefined;
  /** @deprecated Use `slotProps.listbox`. */
  ListboxProps?: ListboxAttributes | undefined;
  /** Shows `loadingText` while there is no option. */
  loading?: boolean | undefined;
  /** What the popup says while `loading`. */
  loadingText?: ReactNode;
  /** What the popup says when no option matches. */
  noOptionsText?: ReactNode;
  /** Called before the built-in handler, which setting `event.defaultMuiPrevented` skips. */
  onKeyDown?:
    ((event: KeyboardEvent<HTMLDivElement> & { defaultMuiPrevented?: boolean | undefined }) => void) | undefined;
  /** The name of the popup button while the popup is closed. */
  openText?: string | undefined;
  /** @deprecated Use `slots.paper`. */
  PaperComponent?: JSXElementConstructor<HTMLAttributes<HTMLElement>> | undefined;
  /** @deprecated Use `slots.popper`. */
  PopperComponent?: JSXElementConstructor<PopperProps> | undefined;
  /** The icon of the popup button. */
  popupIcon?: ReactNode;
  /** A ref to the root element. */
  ref?: Ref<unknown> | undefined;
  /** Renders a group's heading around its options. */
  renderGroup?: ((params: AutocompleteRenderGroupParams) => ReactNode) | undefined;
  /** Renders the field, usually as `<TextField {...params} />`. */
  renderInput: (params: AutocompleteRenderInputParams) => ReactNode;
  /** Renders an option. Spread the props on its element. */
  renderOption?:
    | ((
        props: HTMLAttributes<HTMLLIElement> & { key: Key },
        option: Value,
        state: AutocompleteRenderOptionState,
        ownerState: AutocompleteOwnerState<Value, Multiple, DisableClearable, FreeSolo, ChipComponent, Mapped>,
      ) => ReactNode)
    | undefined;
  /** @deprecated Use `renderValue`. */
  renderTags?:
    | ((
        value: AutocompleteResolvedValue<Value, Mapped>[],
        getTagProps: AutocompleteRenderGetTagProps,
        ownerState: AutocompleteOwnerState<Value, Multiple, DisableClearable, FreeSolo, ChipComponent, Mapped>,
      ) => ReactNode)
    | undefined;
  /** Renders the value, single or multiple, before the input. */
  renderValue?:
    | ((
        value: AutocompleteRenderValue<AutocompleteResolvedValue<Value, Mapped>, Multiple, FreeSolo>,
        getItemProps: AutocompleteRenderValueGetItemProps<Multiple>,
        ownerState: AutocompleteOwnerState<Value, Multiple, DisableClearable, FreeSolo, ChipComponent, Mapped>,
      ) => ReactNode)
    | undefined;
  /** The height of the field and its tags. */
  size?: Size | undefined;
}
