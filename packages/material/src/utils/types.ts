import type { ComponentPropsWithRef, ElementType, EventHandler } from 'react';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each handler has its own kind of event
export type EventHandlers = Record<string, EventHandler<any>>;

export type WithOptionalOwnerState<Props extends { ownerState: unknown }> = Omit<Props, 'ownerState'> & {
  ownerState?: Props['ownerState'];
};

type Attributes<Tag extends ElementType, Overrides> = Partial<ComponentPropsWithRef<Tag>> & Overrides;

/** A slot's props, or a function from the component's state to them. */
export type SlotComponentProps<Tag extends ElementType, Overrides, State> =
  Attributes<Tag, Overrides> | ((state: State) => Attributes<Tag, Overrides>);

/** A slot's props, or a function from the component's state and the slot's own to them. */
export type SlotComponentPropsWithSlotState<Tag extends ElementType, Overrides, State, SlotState> =
  Attributes<Tag, Overrides> | ((state: State, slotState: SlotState) => Attributes<Tag, Overrides>);
