import type { CSSObject } from '@lamella/system';
import type { Kit } from './kit';

type Style = CSSObject | false | undefined | '' | null;

interface Typed {
  readonly types?: { state: unknown; slot: string } | undefined;
}

/** A slot's styles. As in a recipe, the result is cached by the parts of the state that were read. */
export type SlotSkin<State> = (kit: Kit, state: State) => Style | Style[];

export type StateOf<Recipe extends Typed> = NonNullable<Recipe['types']>['state'];

/** What Material 3 changes in a recipe, by slot. */
export type SkinOf<Recipe extends Typed> = {
  [Slot in NonNullable<Recipe['types']>['slot']]?: SlotSkin<StateOf<Recipe>>;
};
