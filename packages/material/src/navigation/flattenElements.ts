import { Children, Fragment, isValidElement, type PropsWithChildren, type ReactElement, type ReactNode } from 'react';

/** The elements among `children`, also those inside fragments, each with a key that is unique in the result. */
export function flattenElements(children: ReactNode, prefix = ''): Array<{ element: ReactElement; key: string }> {
  return Children.toArray(children).flatMap((element) => {
    if (!isValidElement<PropsWithChildren>(element)) return [];
    const key = prefix + element.key;
    return element.type === Fragment ? flattenElements(element.props.children, key) : { element, key };
  });
}
