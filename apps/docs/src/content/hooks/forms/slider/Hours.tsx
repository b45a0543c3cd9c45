import { useSlider } from '@lamella/base/slider';
import type { ReactElement } from 'react';
import './slider.css';

const MARKS = [0, 6, 12, 18, 24].map((value) => ({ value, label: value }));

export default function Hours(): ReactElement {
  const slider = useSlider({ defaultValue: [9, 17], max: 24, shiftStep: 6, marks: MARKS });
  const [opens, closes] = slider.values;
  return (
    <div className="slider-demo">
      <div>
        Open from {opens}:00 to {closes}:00
      </div>
      <div {...slider.getRootProps({ className: 'slider-root' })}>
        <div {...slider.getTrackProps({ className: 'slider-track' })} />
        {slider.marks.map(({ value, label }) => (
          <span key={value} aria-hidden className="slider-mark" style={slider.getOffsetStyle(value)}>
            {label}
          </span>
        ))}
        {slider.values.map((hour, index) => (
          <div
            key={index}
            {...slider.getThumbProps(index, {
              className: 'slider-thumb',
              'data-ring': slider.focusVisibleIndex === index,
            })}
          >
            <input
              {...slider.getInputProps(index, {
                'aria-label': index ? 'Closes' : 'Opens',
                'aria-valuetext': `${hour}:00`,
              })}
            />
          </div>
        ))}
      </div>
    </div>
  );
}
