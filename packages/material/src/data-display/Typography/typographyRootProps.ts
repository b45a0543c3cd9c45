import type { Theme } from '../../theme/theme.types';
import { namedTextColor } from './textColor';
import type { TypographyOwnerState } from './Typography.types';

// prettier-ignore
const TAGS: Record<string, string | undefined> = {
  h1: 'h1', h2: 'h2', h3: 'h3', h4: 'h4', h5: 'h5', h6: 'h6', subtitle1: 'h6', subtitle2: 'h6',
  body1: 'p', body2: 'p', inherit: 'p',
};

/** What Typography's recipe needs on its element: the variant's tag, a colour that is not a name, the alignment. */
export function typographyRootProps(state: TypographyOwnerState, theme: Theme): Record<string, unknown> {
  const { align, color, variant = 'body1' } = state;
  const props: Record<string, unknown> = {
    as: state.paragraph ? 'p' : state.variantMapping?.[variant] || TAGS[variant],
  };
  if (color && !namedTextColor(theme, color)) props.sx = { color };
  // Inline, so that a right-to-left plugin does not turn `left` into `right`.
  if (align && align !== 'inherit') props.style = { '--Typography-textAlign': align };
  return props;
}
