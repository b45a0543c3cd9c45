import { describeConformance } from '@lamella/testing';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it } from 'vitest';
import { createTheme, ThemeProvider } from '../../theme/styles';
import Button, { buttonClasses } from '../Button';
import ButtonGroup, { buttonGroupClasses } from '.';

describeConformance(
  <ButtonGroup>
    <Button />
    <Button />
    <Button />
  </ButtonGroup>,
  {
    name: 'MuiButtonGroup',
    classes: buttonGroupClasses,
    tag: 'div',
    parts: ['grouped', 'groupedOutlinedPrimary', 'firstButton', 'middleButton', 'lastButton'],
  },
);

const positions = () => screen.getAllByRole('button').map(({ className }) => /Group-(\w+)Button/.exec(className)?.[1]);

describe('ButtonGroup', () => {
  it('gives its props to the buttons, which may differ', () => {
    render(
      <ButtonGroup variant="contained" color="error" disabled>
        <Button>Same</Button>
        <Button color="info" className="mine">
          Other
        </Button>
      </ButtonGroup>,
    );
    const [same, other] = screen.getAllByRole('button');
    expect(same).toHaveClass(buttonClasses.containedError);
    expect(same).toBeDisabled();
    expect(other).toHaveClass(buttonClasses.containedInfo, buttonGroupClasses.grouped, 'mine');
  });

  it('places buttons through fragments and wrappers, and keeps them mounted as others come and go', () => {
    const app = (more) => (
      <ButtonGroup>
        {more && (
          <>
            <Button />
            <>
              <Button />
            </>
          </>
        )}
        <span>
          <Button>Stays</Button>
        </span>
        <>{null}</>
      </ButtonGroup>
    );
    const { rerender } = render(app(false));
    const button = screen.getByRole('button');
    expect(positions()).toEqual([undefined]);
    rerender(app(true));
    expect(positions()).toEqual(['first', 'middle', 'last']);
    expect(screen.getByRole('button', { name: 'Stays' })).toBe(button);
  });

  it('lets the theme turn ripples off', async () => {
    render(
      <ThemeProvider theme={createTheme({ components: { MuiButtonBase: { defaultProps: { disableRipple: true } } } })}>
        <ButtonGroup>
          <Button />
        </ButtonGroup>
      </ThemeProvider>,
    );
    await userEvent.click(screen.getByRole('button'));
    expect(screen.getByRole('button')).toBeEmptyDOMElement();
  });
});
