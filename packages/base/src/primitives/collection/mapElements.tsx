import { Children, Fragment, isValidElement, type PropsWithChildren, type ReactElement, type ReactNode } from 'react';

function countElements(children: ReactNode): number {
  let count = 0;
  Children.forEach(children, (child) => {
    if (isValidElement<PropsWithChildren>(child))
      count += child.type === Fragment ? countElements(child.props.children) : 1;
  });
  return count;
}

/**
 * Maps the elements among `children`, also those inside fragments, and keeps their keys.
 * It gives positions where no item can register, as on a server, but cannot see into a component.
 */
export function mapElements(
  children: ReactNode,
  map: (element: ReactElement, index: number, count: number) => ReactNode,
): ReactNode {
  const count = countElements(children);
  let index = 0;
  const visit = (nodes: ReactNode): ReactNode =>
    Children.map(nodes, (child) => {
      if (!isValidElement<PropsWithChildren>(child)) return child;
      return child.type === Fragment ? <>{visit(child.props.children)}</> : map(child, index++, count);
    });
  return visit(children);
}
