import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { stepStateAt, useStep, useStepOrder } from '.';

const Steps = ({ children }) => <ol>{useStepOrder(children)}</ol>;

function Step({ name, onRender = undefined, ...options }) {
  const { index, last, ref } = useStep(options);
  onRender?.(index);
  return <li ref={ref}>{`${name}${index}${last ? '.' : ''}`}</li>;
}

const shown = () => screen.getAllByRole('listitem').map((item) => item.textContent);
const named = (names, props = {}) => [...names].map((name) => <Step key={name} name={name} {...props} />);

describe('stepStateAt', () => {
  it.each([
    [0, false, { active: false, completed: true, disabled: false }],
    [1, false, { active: true, completed: false, disabled: false }],
    [2, false, { active: false, completed: false, disabled: true }],
    [0, true, { active: false, completed: false, disabled: false }],
    [2, true, { active: false, completed: false, disabled: false }],
  ])('at %i, with nonLinear %s', (index, nonLinear, state) => {
    expect(stepStateAt(index, { activeStep: 1, nonLinear })).toEqual(state);
  });
});

describe('useStep', () => {
  it('is numbered on a server, through arrays, fragments and gaps', () => {
    const steps = (
      <Steps>
        {null}
        <>{named('ab')}</>
        <Step name="c" />
      </Steps>
    );
    expect(renderToString(steps)).toBe('<ol><li>a0</li><li>b1</li><li>c2.</li></ol>');
  });

  it('follows a wrapper that adds, moves and removes steps by itself', async () => {
    function Middle() {
      const [turn, setTurn] = useState(0);
      return (
        <>
          {named(['bc', 'cb', 'cdb', ''][turn])}
          <button onClick={() => setTurn(turn + 1)} />
        </>
      );
    }
    render(
      <Steps>
        <Step name="a" />
        <Middle />
      </Steps>,
      { wrapper: StrictMode },
    );
    expect(shown().join()).toBe('a0,b1,c2.');
    for (const expected of ['a0,c1,b2.', 'a0,c1,d2,b3.', 'a0.']) {
      await userEvent.click(screen.getByRole('button'));
      expect(shown().join()).toBe(expected);
    }
  });

  it('renders a direct child once for each change, never with a stale index', () => {
    const onRender = vi.fn();
    const { rerender } = render(<Steps>{named('b', { onRender })}</Steps>);
    rerender(<Steps>{[...named('a'), ...named('b', { onRender })]}</Steps>);
    expect(onRender.mock.calls).toEqual([[0], [1]]);
  });

  it('prefers a given index and last', () => {
    render(<Steps>{[...named('a', { index: 4, last: true }), ...named('b', { last: false })]}</Steps>);
    expect(shown()).toEqual(['a4.', 'b1']);
  });
});
