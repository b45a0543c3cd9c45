import { useAutosize } from '@lamella/base/autosize';
import { useId, type ReactElement } from 'react';
import './autosize.css';

export default function Note(): ReactElement {
  const id = useId();
  const { textareaProps, shadowProps } = useAutosize({
    id,
    className: 'autosize-field',
    minRows: 2,
    maxRows: 6,
    placeholder: 'Where should the parcel go?',
  });
  return (
    <div className="autosize-demo">
      <label htmlFor={id}>Note for the courier</label>
      <textarea {...textareaProps} />
      <textarea {...shadowProps} />
    </div>
  );
}
