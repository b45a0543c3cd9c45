'use client';
import {
  cloneElement,
  forwardRef,
  type ComponentPropsWithRef,
  type FC,
  type ReactElement,
  type ReactNode,
} from 'react';
import { defineComponent } from '../../engine/defineComponent';
import type { SlotCommonProps } from '../../engine/props.types';
import { sliderClasses, sliderRecipe } from './Slider.recipe';
import type { SliderComponentsPropsOverrides, SliderState, SliderValueLabelProps } from './Slider.types';

type PartName = 'root' | 'rail' | 'track' | 'thumb' | 'mark' | 'markLabel' | 'valueLabel';
type PartProps = ComponentPropsWithRef<'span'> & SlotCommonProps & SliderComponentsPropsOverrides;

interface StyledPartProps {
  part: PartName;
  given: Partial<SliderState> & { ownerState?: Partial<SliderState> };
}

/** The slider's styles and theme keys without its classes, which a part gets from the slider in `className`. */
const partsRecipe: typeof sliderRecipe = {
  ...sliderRecipe,
  props: { ...sliderRecipe.props, part: undefined, given: undefined },
  slots: Object.fromEntries(
    Object.entries(sliderRecipe.slots).map(([name, { classes = [], ...spec }]) => [
      name,
      { overrides: [{ [name]: true as const }, ...classes], ...spec, class: false as const },
    ]),
  ),
};

// The slider has applied these already, and its `slots` would render the part inside itself.
const APPLIED = {
  classes: undefined,
  className: undefined,
  component: undefined,
  slotProps: undefined,
  slots: undefined,
  sx: undefined,
};

const StyledPart: FC<StyledPartProps> = defineComponent(partsRecipe, (props, render) => {
  const { part, given } = props as unknown as StyledPartProps;
  const { ownerState, markActive, markLabelActive, ...attributes } = given;
  return render.with({ ...ownerState, ...APPLIED, markActive, markLabelActive })[part](attributes);
});

function definePart(part: PartName): FC<PartProps> {
  return forwardRef(function SliderPart(props: object, ref) {
    return <StyledPart part={part} given={{ ...props, ref: ref as never }} />;
  }) as FC<PartProps>;
}

/** The styled root, to build on in `slots.root`. */
export const SliderRoot: FC<PartProps> = /* @__PURE__ */ definePart('root');
/** The styled rail, to build on in `slots.rail`. */
export const SliderRail: FC<PartProps> = /* @__PURE__ */ definePart('rail');
/** The styled track, to build on in `slots.track`. */
export const SliderTrack: FC<PartProps> = /* @__PURE__ */ definePart('track');
/** The styled thumb, to build on in `slots.thumb`. */
export const SliderThumb: FC<PartProps> = /* @__PURE__ */ definePart('thumb');
/** The styled mark, to build on in `slots.mark`. */
export const SliderMark: FC<PartProps> = /* @__PURE__ */ definePart('mark');
/** The styled label of a mark, to build on in `slots.markLabel`. */
export const SliderMarkLabel: FC<PartProps> = /* @__PURE__ */ definePart('markLabel');

/** The styled value label, to build on in `slots.valueLabel`. It renders its child, the thumb, with the label inside. */
export const SliderValueLabel: FC<SliderValueLabelProps> = (props) => {
  const { children, className, open, ownerState, style, sx, value } = props as SliderValueLabelProps &
    StyledPartProps['given'];
  const thumb = children as ReactElement<{ children?: ReactNode }> | undefined;
  if (!thumb) return null;
  const given = {
    'aria-hidden': true,
    className: [open && sliderClasses.valueLabelOpen, className].filter(Boolean).join(' '),
    ownerState,
    style,
    sx,
    children: (
      <span className={sliderClasses.valueLabelCircle}>
        <span className={sliderClasses.valueLabelLabel}>{value}</span>
      </span>
    ),
  };
  return cloneElement(thumb, undefined, thumb.props.children, <StyledPart part="valueLabel" given={given} />);
};
