import type { UseMenuGroupResult } from '@lamella/base/menu';
import type { ReactElement } from 'react';
import type { Render } from '../../engine/defineComponent';
import type { MenuGroupOwnerState } from './MenuGroup';

type GroupRenderer = Pick<Render<object, 'root' | 'list' | 'label'>, 'root' | 'list' | 'label'>;

/** The root only keeps the HTML valid inside a list. The group, and so its name, is the list within. */
export function renderGroup(
  props: MenuGroupOwnerState,
  render: GroupRenderer,
  { getGroupProps, getLabelProps }: UseMenuGroupResult,
): ReactElement {
  const labelledBy = props['aria-labelledby'];
  const name = { 'aria-label': props['aria-label'], ...(labelledBy && { 'aria-labelledby': labelledBy }) };
  return render.root(
    { role: 'none' },
    render.list(
      (external) => getGroupProps({ ...name, ...external }),
      props.label ? render.label((external) => getLabelProps({ disableSticky: true, ...external }), props.label) : null,
      props.children,
    ),
  );
}
