import { useRating } from '@lamella/base/rating';
import { visuallyHidden } from '@lamella/base/visuallyHidden';
import type { ReactElement } from 'react';
import './rating.css';

const WORDS = ['Not rated', 'Rough', 'Fair', 'Good', 'Very good', 'Superb'];

export default function Score(): ReactElement {
  const rating = useRating({ defaultValue: 3 });
  return (
    <div className="rating-row">
      <span {...rating.getRootProps({ 'aria-label': 'Trail rating', className: 'rating-root' })}>
        {rating.items.map(({ options: [{ value, filled }] }) => (
          <label key={value} className="rating-star">
            <input
              {...rating.getInputProps(value, { style: visuallyHidden, 'aria-label': rating.getLabelText(value) })}
            />
            <span aria-hidden>{filled ? '★' : '☆'}</span>
          </label>
        ))}
        {rating.hasEmptyOption && (
          <input {...rating.getInputProps(null, { style: visuallyHidden, 'aria-label': WORDS[0] })} />
        )}
      </span>
      <span className="rating-word">{WORDS[rating.shownValue ?? 0]}</span>
    </div>
  );
}
