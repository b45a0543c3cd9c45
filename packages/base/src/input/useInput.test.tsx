import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useRef } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { FormControlContext, useFormControlRoot } from '../formControl';
import { useFormReset } from '../primitives/formReset';
import { useInput } from '.';

function Input(props) {
  return <input {...useInput(props).getInputProps(props)} />;
}

function Field({ children, ...options }) {
  const control = useFormControlRoot(options);
  return (
    <FormControlContext.Provider value={control}>
      {children}
      <output>{['filled', 'focused'].filter((name) => control[name]).join()}</output>
    </FormControlContext.Provider>
  );
}

const status = () => screen.getByRole('status').textContent;

describe('useInput', () => {
  it('takes the state of its form control, and reports its own', async () => {
    render(
      <Field error required>
        <Input />
      </Field>,
    );
    const input = screen.getByRole('textbox');
    expect(input).toBeRequired();
    expect(input).toHaveAttribute('aria-invalid', 'true');
    await userEvent.type(input, 'a');
    expect(status()).toBe('filled,focused');
    await userEvent.keyboard('{Backspace}{Tab}');
    expect(status()).toBe('');
  });

  it('forgets focus when it is disabled', async () => {
    const { rerender } = render(
      <Field>
        <Input />
      </Field>,
    );
    await userEvent.tab();
    rerender(
      <Field disabled>
        <Input />
      </Field>,
    );
    rerender(
      <Field>
        <Input />
      </Field>,
    );
    expect(status()).toBe('');
  });

  it('stays empty when the parent refuses what is typed', async () => {
    render(
      <Field>
        <Input value="" />
      </Field>,
    );
    await userEvent.type(screen.getByRole('textbox'), 'a');
    expect(status()).toBe('focused');
  });
});

describe('useFormReset', () => {
  function Control({ onReset, form }) {
    const ref = useRef(null);
    useFormReset(ref, onReset);
    return <input ref={ref} form={form} />;
  }

  it('hears its own form only, even from outside it', () => {
    const onReset = vi.fn();
    render(
      <>
        <form id="a" />
        <form id="b">
          <Control form="a" onReset={onReset} />
        </form>
      </>,
    );
    act(() => document.forms.b.reset());
    expect(onReset).not.toHaveBeenCalled();
    act(() => document.forms.a.reset());
    expect(onReset).toHaveBeenCalledOnce();
  });

  it('ignores a cancelled reset, but not one that is kept from bubbling', async () => {
    const onReset = vi.fn();
    const app = (method) => (
      <form onReset={(event) => event[method]()}>
        <Control onReset={onReset} />
      </form>
    );
    const { rerender } = render(app('preventDefault'));
    act(() => document.forms[0].reset());
    expect(onReset).not.toHaveBeenCalled();
    rerender(app('stopPropagation'));
    act(() => document.forms[0].reset());
    await vi.waitFor(() => expect(onReset).toHaveBeenCalledOnce());
  });
});
