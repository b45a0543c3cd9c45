import { mapElements } from '@lamella/base/collection';
import type { Context, ReactNode } from 'react';

export type GroupPosition = 'firstButton' | 'middleButton' | 'lastButton';

/**
 * Gives each element of a group the class for its position, through `context`; a lone one gets none.
 * It counts elements instead of letting buttons register, so that the corners are right in a server's markup.
 */
export function withGroupPositions(
  children: ReactNode,
  { Provider }: Context<string | undefined>,
  classOf: (position: GroupPosition) => string,
): ReactNode {
  return mapElements(children, (element, index, count) => {
    const position = index === 0 ? 'firstButton' : index === count - 1 ? 'lastButton' : 'middleButton';
    return <Provider value={count > 1 ? classOf(position) : ''}>{element}</Provider>;
  });
}
