import type { Theme as SystemTheme } from '../theme/createTheme/createTheme';
import type { KnownValues, Recipe, RecipeSpec, SlotClassKeys, SlotNameOf, SlotSpecs } from './types';

export type RecipeBuilder<State, Theme> = <
  const Slots extends SlotSpecs<Theme, State>,
  const Values extends KnownValues = Record<never, never>,
  const ExtraKey extends string = never,
  Base extends Recipe | undefined = undefined,
>(
  name: string,
  spec: RecipeSpec<State, Slots, Values, ExtraKey, Base>,
) => Recipe<
  State,
  // Remapping the keys gives fresh unions of literals, so that declaration files list them and apps derive nothing.
  keyof { [Name in keyof Slots | SlotNameOf<Base> as `${Name & string}`]: never } & string,
  keyof { [Key in (SlotClassKeys<Slots, Values> & string) | ExtraKey as `${Key}`]: never } & string
>;

const buildRecipe = (name: string, spec: object): object => ({ name, ...spec });

/**
 * Declares a component's look under its theme key: `defineRecipe<ChipState>()('MuiChip', { slots })`.
 * It takes two calls so that the state can be named while the slots and class keys are inferred.
 */
export function defineRecipe<State, Theme = SystemTheme>(): RecipeBuilder<State, Theme> {
  return buildRecipe as never;
}
