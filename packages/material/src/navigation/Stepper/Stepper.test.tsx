import { captureConsole, describeConformance } from '@lamella/testing';
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import Stepper, { stepperClasses, useStepperContext } from '.';
import { styled } from '../../theme/styles';
import Step, { stepClasses, useStepContext } from '../Step';
import StepButton, { stepButtonClasses } from '../StepButton';
import StepConnector, { stepConnectorClasses } from '../StepConnector';
import StepContent, { stepContentClasses } from '../StepContent';
import StepIcon, { stepIconClasses } from '../StepIcon';
import StepLabel, { stepLabelClasses } from '../StepLabel';

const InStep = ({ children }) => (
  <Stepper orientation="vertical">
    <Step>{children}</Step>
  </Stepper>
);

describeConformance(
  <Stepper>
    <Step />
  </Stepper>,
  { name: 'MuiStepper', classes: stepperClasses, tag: 'div' },
);
describeConformance(<Step />, { name: 'MuiStep', classes: stepClasses, tag: 'div', wrapper: Stepper });
describeConformance(<StepButton>One</StepButton>, {
  name: 'MuiStepButton',
  classes: stepButtonClasses,
  tag: 'button',
  wrapper: InStep,
});
describeConformance(<StepConnector />, {
  name: 'MuiStepConnector',
  classes: stepConnectorClasses,
  tag: 'div',
  parts: ['line'],
});
describeConformance(<StepContent>Body</StepContent>, {
  name: 'MuiStepContent',
  classes: stepContentClasses,
  tag: 'div',
  parts: ['transition'],
  slots: ['transition'],
  wrapper: InStep,
});
describeConformance(<StepIcon icon={1} />, {
  name: 'MuiStepIcon',
  classes: stepIconClasses,
  tag: 'svg',
  parts: ['text'],
  component: false,
});
describeConformance(<StepLabel>One</StepLabel>, {
  name: 'MuiStepLabel',
  classes: stepLabelClasses,
  tag: 'span',
  parts: ['iconContainer', 'labelContainer', 'label'],
  slots: ['root', 'label', 'stepIcon'],
  wrapper: InStep,
});

const NAMES = ['One', 'Two', 'Three'];
const stepsOf = (part) => NAMES.map((name) => <Step key={name}>{part(name)}</Step>);
const buttons = stepsOf((name) => <StepButton>{name}</StepButton>);
const bodies = stepsOf((name) => <StepContent transitionDuration={0}>{name}</StepContent>);
const connectors = () => [...document.querySelectorAll(`.${stepConnectorClasses.root}`)];

describe('Stepper', () => {
  it('completes the steps behind and disables those ahead', () => {
    render(<Stepper activeStep={1}>{buttons}</Stepper>);
    expect(screen.getByRole('button', { name: 'One' })).toContainElement(screen.getByTestId('CheckCircleIcon'));
    expect(screen.getByRole('button', { current: 'step' })).toHaveTextContent('2Two');
    expect(screen.getByRole('button', { name: 'Three' })).toBeDisabled();
    expect(connectors().map((line) => line.matches('.Mui-active'))).toEqual([true, false]);
  });

  it('lets any step be chosen when non-linear', async () => {
    const onClick = vi.fn();
    render(
      <Stepper nonLinear activeStep={1}>
        {stepsOf((name) => (
          <StepButton onClick={() => onClick(name)}>{name}</StepButton>
        ))}
      </Stepper>,
    );
    await userEvent.click(screen.getByRole('button', { name: 'Three' }));
    expect(onClick.mock.calls).toEqual([['Three']]);
    expect(screen.queryByTestId('CheckCircleIcon')).toBeNull();
    expect(document.querySelector('.MuiTouchRipple-root')).toHaveClass(stepButtonClasses.touchRipple);
  });

  it("prefers a step's and a button's own state", () => {
    render(
      <Stepper activeStep={-1}>
        <Step disabled={false}>
          <StepButton />
        </Step>
        <Step>
          <StepButton disabled={false} />
        </Step>
      </Stepper>,
    );
    for (const button of screen.getAllByRole('button')) expect(button).toBeEnabled();
  });

  it('puts connectors between steps, inside them under alternativeLabel, or nowhere', () => {
    const { rerender } = render(<Stepper connector={<hr />}>{buttons}</Stepper>);
    expect(screen.getAllByRole('separator')[0].parentElement).toHaveClass(stepperClasses.root);
    rerender(
      <Stepper alternativeLabel connector={<hr />}>
        {buttons}
      </Stepper>,
    );
    expect(screen.getAllByRole('separator')[0].parentElement).toHaveClass(stepClasses.root);
    rerender(<Stepper connector={null}>{buttons}</Stepper>);
    expect(connectors()).toEqual([]);
  });

  it('numbers its steps in server markup', () => {
    const page = document.createElement('div');
    page.innerHTML = renderToString(
      <Stepper>
        <>{buttons}</>
      </Stepper>,
    );
    expect([...page.querySelectorAll('text')].map((text) => text.textContent)).toEqual(['1', '2', '3']);
  });

  it('shares its settings and the state of each step', () => {
    const seen = vi.fn();
    function Reader() {
      seen({ ...useStepperContext(), ...useStepContext() });
      return null;
    }
    render(
      <Stepper activeStep={2} connector={null}>
        <Step />
        <Step>
          <Reader />
        </Step>
      </Stepper>,
    );
    expect(seen).toHaveBeenLastCalledWith({
      activeStep: 2,
      alternativeLabel: false,
      connector: null,
      nonLinear: false,
      orientation: 'horizontal',
      index: 1,
      icon: 2,
      last: true,
      expanded: false,
      active: false,
      completed: true,
      disabled: false,
    });
  });
});

describe('StepContent', () => {
  it('shows the active step', async () => {
    const { container, rerender } = render(<Stepper orientation="vertical">{bodies}</Stepper>);
    expect(container.textContent).toBe('One');
    rerender(
      <Stepper orientation="vertical" activeStep={2}>
        {bodies}
      </Stepper>,
    );
    await waitFor(() => expect(container.textContent).toBe('Three'));
  });

  it.each([0, 2])('starts with only step %i open when one component renders several steps', (activeStep) => {
    const Several = () => bodies;
    const { container } = render(
      <Stepper orientation="vertical" activeStep={activeStep}>
        <Several />
      </Stepper>,
    );
    expect(container.textContent).toBe(NAMES[activeStep]);
    expect(container.querySelector('.MuiCollapse-root')).toHaveClass('MuiCollapse-entered');
    expect(container.querySelectorAll(`.${stepContentClasses.last}`)).toHaveLength(1);
    expect(connectors()).toHaveLength(2);
  });

  it('warns in a horizontal stepper', () => {
    const messages = captureConsole();
    render(<Stepper>{bodies}</Stepper>);
    expect(messages).toEqual([expect.stringContaining('orientation="vertical"')]);
  });
});

describe('StepLabel', () => {
  it('shows an error over completion', () => {
    render(
      <Step completed index={0}>
        <StepLabel error>One</StepLabel>
      </Step>,
    );
    expect(screen.getByTestId('WarningIcon')).toHaveClass('Mui-error');
  });

  it('gives a custom icon its state, also through the deprecated props', () => {
    const Icon = ({ active = false, icon, title = '' }) => <i>{`${title} ${icon} ${active}`}</i>;
    render(<StepLabel StepIconComponent={Icon} StepIconProps={{ title: 'step' }} />, { wrapper: InStep });
    expect(screen.getByText('step 1 true')).toBeInTheDocument();
  });

  it.each([StepLabel, styled(StepLabel)({})])('is not wrapped in a second label by StepButton', (Label) => {
    render(
      <StepButton icon="A" optional="note">
        <Label>One</Label>
      </StepButton>,
      { wrapper: InStep },
    );
    expect(screen.getByRole('button').textContent).toBe('AOnenote');
  });
});
