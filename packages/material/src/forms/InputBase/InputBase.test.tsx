import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, forwardRef, useImperativeHandle } from 'react';
import { describe, expect, it, vi } from 'vitest';
import FilledInput, { filledInputClasses } from '../FilledInput';
import Input, { inputClasses } from '../Input';
import InputAdornment, { inputAdornmentClasses } from '../InputAdornment';
import OutlinedInput, { outlinedInputClasses } from '../OutlinedInput';
import InputBase, { inputBaseClasses } from '.';

const field = { tag: 'div', slots: ['root', 'input'] };
describeConformance(<InputBase size="small" />, {
  ...field,
  name: 'MuiInputBase',
  classes: inputBaseClasses,
  parts: ['input', 'inputSizeSmall'],
});
describeConformance(<Input />, { ...field, name: 'MuiInput', classes: inputClasses, parts: ['input', 'underline'] });
describeConformance(<FilledInput />, {
  ...field,
  name: 'MuiFilledInput',
  classes: filledInputClasses,
  parts: ['input', 'underline'],
});
describeConformance(<OutlinedInput size="small" />, {
  name: 'MuiOutlinedInput',
  classes: outlinedInputClasses,
  tag: 'div',
  parts: ['input', 'notchedOutline', 'sizeSmall'],
  slots: ['notchedOutline'],
});
describeConformance(<InputAdornment position="end">kg</InputAdornment>, {
  name: 'MuiInputAdornment',
  classes: inputAdornmentClasses,
  tag: 'div',
  parts: ['positionEnd'],
});

describe('InputBase', () => {
  it('calls the handlers and refs of both its props and inputProps', async () => {
    const [outer, inner, outerRef, innerRef] = [vi.fn(), vi.fn(), createRef(), createRef()];
    render(<InputBase onChange={outer} inputRef={outerRef} inputProps={{ onChange: inner, ref: innerRef }} />);
    await userEvent.type(screen.getByRole('textbox'), 'a');
    expect([outer.mock.calls.length, inner.mock.calls.length]).toEqual([1, 1]);
    expect([outerRef.current, innerRef.current]).toEqual([screen.getByRole('textbox'), screen.getByRole('textbox')]);
  });

  it('drives a custom input through its handle, and passes on all that it reports', async () => {
    const [focus, onChange] = [vi.fn(), vi.fn()];
    const Custom = forwardRef(({ component: Tag, onChange: report }, ref) => {
      useImperativeHandle(ref, () => ({ focus }));
      return <Tag onClick={() => report({ target: { value: 'a' } }, 'more')} />;
    });
    render(
      <InputBase data-testid="root" inputComponent={Custom} inputProps={{ component: 'button' }} onChange={onChange} />,
    );
    await userEvent.click(screen.getByTestId('root'));
    await userEvent.click(screen.getByRole('button'));
    expect(focus).toHaveBeenCalledOnce();
    expect(onChange).toHaveBeenCalledWith({ target: { value: 'a' } }, 'more');
  });

  it.each([{}, { inputComponent: 'textarea' }])('is a textarea when multiline, with %o', (props) => {
    render(<InputBase multiline rows={3} {...props} />);
    expect(screen.getByRole('textbox')).toHaveAttribute('rows', '3');
    expect(screen.getByRole('textbox')).not.toHaveAttribute('type');
  });
});
