import { mergeProps } from '@lamella/base/mergeProps';

/** The user's props for a slot of an inner component, over ours. Where they are a function, so is the result. */
export function overSlotProps<Given>(own: object, given: Given): Given {
  return (
    typeof given === 'function' ? (state: unknown) => mergeProps(own, given(state)) : mergeProps(own, given as object)
  ) as Given;
}
