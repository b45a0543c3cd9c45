import type { ReactElement } from 'react';
import type { Render } from '../../engine/defineComponent';
import type { FormLabelOwnerState } from './FormLabel.types';

/** The props that a label takes from its FormControl. */
export const LABEL_STATE = ['color', 'disabled', 'error', 'filled', 'focused', 'required'] as const;

/** What follows the text of a required field's label. It starts with a thin space. */
export const REQUIRED_MARK = '\u2009*';

/** The label's elements, for FormLabel and for a component whose recipe extends its recipe. */
export function renderFormLabel(
  props: FormLabelOwnerState,
  render: Pick<Render<FormLabelOwnerState, 'root' | 'asterisk'>, 'root' | 'asterisk' | 'setState'>,
  rootProps?: object,
): ReactElement {
  if (!props.color) render.setState({ color: 'primary' });
  const asterisk = props.required ? render.asterisk({ 'aria-hidden': true }, REQUIRED_MARK) : null;
  return render.root(rootProps, props.children, asterisk);
}
