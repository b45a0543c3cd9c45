'use client';
import { useRating, type RatingItem, type RatingOption } from '@lamella/base/rating';
import { useRtl } from '@lamella/system/RtlProvider';
import { Fragment, type CSSProperties, type ReactElement } from 'react';
import { StarBorderIcon } from '../../data-display/icons/StarBorderIcon';
import { StarIcon } from '../../data-display/icons/StarIcon';
import { defineComponent } from '../../engine/defineComponent';
import type { OverridableComponent } from '../../engine/props.types';
import { ratingRecipe } from './Rating.recipe';
import type { RatingTypeMap } from './Rating.types';

const STAR = <StarIcon fontSize="inherit" />;
const STAR_BORDER = <StarBorderIcon fontSize="inherit" />;

/** The parts of an icon lie over its whole, and only the part at the shown value has a width. */
function partStyle({ share, value }: RatingOption, shownValue: number | null): CSSProperties | undefined {
  if (share === 1) return undefined;
  return { width: `${value === shownValue ? share * 100 : 0}%`, overflow: 'hidden', position: 'absolute' };
}

/** Shows or asks for a score, as a row of stars or other icons. */
export const Rating: OverridableComponent<RatingTypeMap> = defineComponent(
  ratingRecipe,
  (props, render) => {
    const { emptyIcon = STAR_BORDER, icon = STAR, onChange, onChangeActive } = props;
    const rating = useRating({
      ...props,
      rtl: useRtl() || undefined,
      onValueChange: (value, event) => onChange?.(event, value),
      onHoverChange: (value, event) => onChangeActive?.(event, value ?? -1),
    });
    render.setState({ focusVisible: rating.focusVisible, emptyValueFocused: rating.emptyFocused });
    const hidden = { className: render.classOf('visuallyHidden') };

    function renderIcon({ filled, hovered, previewed, value }: RatingOption, iconActive: boolean): ReactElement {
      const part = render.with({
        iconActive,
        iconEmpty: !filled,
        iconFilled: filled,
        iconFocus: previewed,
        iconHover: hovered,
      });
      const container = props.slots?.icon ?? part.propsOf('icon').component ?? 'span';
      return part.icon(typeof container === 'string' ? null : { value }, filled ? icon : emptyIcon || icon);
    }

    function renderOption(option: RatingOption, active: boolean): ReactElement {
      const { value } = option;
      const style = partStyle(option, rating.shownValue);
      const picture = renderIcon(option, active);
      if (props.readOnly) {
        return (
          <span key={value} style={style}>
            {picture}
          </span>
        );
      }
      const text = <span {...hidden}>{rating.getLabelText(value)}</span>;
      return (
        <Fragment key={value}>
          {render.label(rating.getLabelProps(value, { style }), picture, text)}
          <input {...rating.getInputProps(value, hidden)} />
        </Fragment>
      );
    }

    function renderItem({ active, options }: RatingItem, index: number): ReactElement {
      if (options.length === 1) return renderOption(options[0], active);
      const parts = options.map((option) => renderOption(option, false));
      return (active ? render.with({ iconActive: true }) : render).decimal({ key: index }, parts);
    }

    return render.root(
      rating.getRootProps,
      rating.items.map(renderItem),
      rating.hasEmptyOption &&
        render
          .with({ isEmptyLabel: true })
          .label(
            null,
            <input {...rating.getInputProps(null, hidden)} />,
            <span {...hidden}>{props.emptyLabelText}</span>,
          ),
    );
  },
  { deprecated: { IconContainerComponent: 'slotProps.icon.component' } },
);
