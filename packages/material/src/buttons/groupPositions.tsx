import {
  Children,
  Fragment,
  isValidElement,
  type Context,
  type PropsWithChildren,
  type ReactElement,
  type ReactNode,
} from 'react';

export type GroupPosition = 'firstButton' | 'middleButton' | 'lastButton';

/** Maps the elements among `children`, also those inside fragments, and keeps their keys. */
function mapElements(children: ReactNode, map: (element: ReactElement) => ReactNode): ReactNode {
  return Children.map(children, (child) => {
    if (!isValidElement<PropsWithChildren>(child)) return child;
    return child.type === Fragment ? <>{mapElements(child.props.children, map)}</> : map(child);
  });
}

function countElements(children: ReactNode): number {
  let count = 0;
  Children.forEach(children, (child) => {
    if (isValidElement<PropsWithChildren>(child))
      count += child.type === Fragment ? countElements(child.props.children) : 1;
  });
  return count;
}

/**
 * Gives each element of a group the class for its position, through `context`; a lone one gets none.
 * It counts elements instead of letting buttons register, so that the corners are right in a server's markup.
 */
export function withGroupPositions(
  children: ReactNode,
  { Provider }: Context<string | undefined>,
  classOf: (position: GroupPosition) => string,
): ReactNode {
  const last = countElements(children) - 1;
  let index = -1;
  return mapElements(children, (element) => {
    index += 1;
    const position = index === 0 ? 'firstButton' : index === last ? 'lastButton' : 'middleButton';
    return <Provider value={last > 0 ? classOf(position) : ''}>{element}</Provider>;
  });
}
