import { captureConsole, describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import FormGroup, { formGroupClasses } from '../FormGroup';
import FormHelperText, { formHelperTextClasses } from '../FormHelperText';
import FormLabel, { formLabelClasses } from '../FormLabel';
import Input from '../Input';
import InputLabel, { inputLabelClasses } from '../InputLabel';
import FormControl, { formControlClasses, useFormControl } from '.';

describeConformance(<FormControl margin="dense" />, {
  name: 'MuiFormControl',
  classes: formControlClasses,
  tag: 'div',
  parts: ['marginDense'],
});
describeConformance(<FormGroup row />, { name: 'MuiFormGroup', classes: formGroupClasses, tag: 'div', parts: ['row'] });
describeConformance(<FormLabel required />, {
  name: 'MuiFormLabel',
  classes: formLabelClasses,
  tag: 'label',
  parts: ['asterisk'],
});
describeConformance(<InputLabel required shrink />, {
  name: 'MuiInputLabel',
  classes: inputLabelClasses,
  tag: 'label',
  parts: ['asterisk', 'shrink'],
});
describeConformance(<FormHelperText variant="filled" />, {
  name: 'MuiFormHelperText',
  classes: formHelperTextClasses,
  tag: 'p',
  parts: ['contained'],
});

describe('FormControl', () => {
  it('shares its state, which a prop overrides', async () => {
    render(
      <FormControl error required>
        <FormLabel>Name</FormLabel>
        <Input />
        <FormHelperText error={false}>Hint</FormHelperText>
      </FormControl>,
    );
    await userEvent.type(screen.getByRole('textbox'), 'a');
    expect(screen.getByText('Name')).toHaveClass('Mui-error', 'Mui-required', 'Mui-focused', formLabelClasses.filled);
    expect(screen.getByText('Hint')).not.toHaveClass('Mui-error');
  });

  it('gives useFormControl its props and callbacks, and nothing outside', () => {
    const seen = [];
    const Reader = () => void seen.push(useFormControl());
    render(
      <>
        <FormControl size="small">
          <Reader />
        </FormControl>
        <Reader />
      </>,
    );
    expect(seen[0]).toMatchObject({
      color: 'primary',
      filled: false,
      focused: false,
      size: 'small',
      variant: 'outlined',
    });
    for (const name of ['onBlur', 'onEmpty', 'onFilled', 'onFocus', 'setAdornedStart'])
      expect(seen[0][name]).toBeTypeOf('function');
    expect(seen[1]).toBeUndefined();
  });

  it.each([
    [{}, false],
    [{ value: '' }, false],
    [{ value: 0 }, true],
    [{ defaultValue: 'a' }, true],
    [{ inputProps: { value: 'a' } }, true],
    [{ startAdornment: '$' }, true],
  ])('with %o, has a shrunk label in server markup: %s', (props, shrunk) => {
    const html = renderToString(
      <FormControl>
        <InputLabel>Name</InputLabel>
        <>
          <Input {...props} />
        </>
      </FormControl>,
    );
    expect(html).toContain(`data-shrink="${shrunk}"`);
  });

  it('warns of a second input', () => {
    const messages = captureConsole();
    render(
      <FormControl>
        <Input />
        <Input />
      </FormControl>,
    );
    expect(messages).toEqual([expect.stringContaining('more than one input')]);
  });
});
