import type { ElementType } from 'react';
import type { CSSObject, SerializedStyles } from '../style/types';

type StyleValue = CSSObject | SerializedStyles | string | false | null | undefined | readonly StyleValue[];

/** A style, or a pure function of the theme and the state. It runs once for each combination of the values it reads. */
export type RecipeStyle<Theme, State> = StyleValue | ((theme: Theme, state: State) => StyleValue);

/**
 * Styles by the value of one prop, where `true` and `false` stand for any set or unset value;
 * or one function for every value.
 */
export type RecipeVariant<Theme, State, Value> =
  | { readonly [value: string]: RecipeStyle<Theme, State> }
  | ((theme: Theme, value: Value & {}, state: State) => StyleValue);

/**
 * A public class, named by its key in the class table.
 * - `'fullWidth'` applies while that prop is set.
 * - `'{variant}Size{Size}'` spells out prop values, capitalised where the name is, and applies while all are set.
 * - `{ rounded: (state) => !state.square }` applies a key or pattern on a condition, or always with `true`.
 */
export type ClassRule<State> = string | { readonly [pattern: string]: true | ((state: State) => unknown) };

export interface SlotSpec<Theme, State> {
  /** The element or component that the slot renders. The default is `div`. */
  tag?: ElementType;
  /** The slot's own class key, or false for none. The default is the slot's name. */
  class?: string | false;
  /** Further public classes, in the order in which their `styleOverrides` apply. */
  classes?: readonly ClassRule<State>[];
  /** The base style. */
  style?: RecipeStyle<Theme, State>;
  /** Styles that depend on a prop, applied in this order. */
  variants?: { readonly [Name in keyof State]?: RecipeVariant<Theme, State, State[Name]> };
  /** The keys of `styleOverrides` that apply, where they differ from the classes. */
  overrides?: readonly ClassRule<State>[];
  /** For each class on a descendant, the keys of `styleOverrides` that reach it by a selector from this slot. */
  descendants?: { readonly [classKey: string]: readonly ClassRule<State>[] };
  /** Passes the styles to a replacement from `slots` too. Otherwise it gets only the public classes. */
  stylesReplacement?: boolean;
}

export type SlotSpecs<Theme, State> = Record<string, SlotSpec<Theme, State>>;

export type KnownValues = Record<string, readonly (string | number)[]>;

export interface RecipeSpec<State, Slots, Values, ExtraKey, Base> {
  /** A recipe whose props, classes, styles and theme keys come first, on the slots of the same name. */
  extends?: Base;
  /** The component's own props, with their defaults or undefined. Any other prop goes to the root. */
  props?: { readonly [Name in keyof State]?: State[Name] | undefined };
  /** The built-in values of the props that class patterns spell out. */
  values?: Values;
  /** The component's parts. */
  slots: Slots;
  /** Keys of the class table that no slot applies. */
  extraClasses?: readonly ExtraKey[];
}

type AnyState = Record<string, unknown>;

/** A recipe as the engine reads it. */
export interface RecipeData {
  readonly name: string;
  readonly extends?: RecipeData | undefined;
  readonly props?: AnyState | undefined;
  readonly values?: KnownValues | undefined;
  readonly slots: SlotSpecs<object, AnyState>;
  readonly extraClasses?: readonly string[] | undefined;
}

/** A component's look, as data. */
export interface Recipe<
  State = unknown,
  Slot extends string = string,
  ClassKey extends string = string,
> extends RecipeData {
  /** Carries the types. It has no value. */
  readonly types?: { state: State; slot: Slot; classKey: ClassKey };
}

export type ClassKeyOf<Of extends Recipe> = NonNullable<Of['types']>['classKey'];

export type SlotNameOf<Of> = Of extends Recipe ? NonNullable<Of['types']>['slot'] : never;

type Spell<Name extends string, Values> =
  Uncapitalize<Name> extends keyof Values
    ? Values[Uncapitalize<Name>] extends readonly (infer Value extends string | number)[]
      ? Name extends Uncapitalize<Name>
        ? `${Value}`
        : Capitalize<`${Value}`>
      : never
    : never;

type Expand<Pattern, Values> = Pattern extends `${infer Head}{${infer Name}}${infer Tail}`
  ? `${Head}${Spell<Name, Values>}${Expand<Tail, Values>}`
  : Pattern & string;

type PatternsOf<Rule> = Rule extends string ? Rule : keyof Rule;

/** The class keys that these slots can apply with these values. */
export type SlotClassKeys<Slots, Values> = {
  [Name in keyof Slots]:
    | (Slots[Name] extends { class: infer Key } ? Key & string : Name & string)
    | (Slots[Name] extends { classes: readonly (infer Rule)[] } ? Expand<PatternsOf<Rule>, Values> : never);
}[keyof Slots];
