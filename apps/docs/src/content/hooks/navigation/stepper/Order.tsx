import { stepButtonAttributes, useStep, useStepOrder } from '@lamella/base/stepper';
import { createContext, useContext, useState, type ReactElement, type ReactNode } from 'react';
import './stepper.css';

const ActiveStep = createContext(0);

function Step({ label }: { label: string }): ReactElement {
  const step = useStep({ activeStep: useContext(ActiveStep) });
  return (
    <li ref={step.ref} className="stepper-step" data-reached={!step.disabled} {...stepButtonAttributes(step)}>
      <span className="stepper-number">{step.completed ? '✓' : (step.index ?? 0) + 1}</span>
      {label}
    </li>
  );
}

function Stepper({ active, children }: { active: number; children: ReactNode }): ReactElement {
  const steps = useStepOrder(children);
  return (
    <ol className="stepper-list">
      <ActiveStep.Provider value={active}>{steps}</ActiveStep.Provider>
    </ol>
  );
}

export default function Order(): ReactElement {
  const [active, setActive] = useState(1);
  return (
    <div className="stepper-demo">
      <Stepper active={active}>
        <Step label="Packed" />
        <Step label="Shipped" />
        <Step label="Delivered" />
      </Stepper>
      <button type="button" className="stepper-button" onClick={() => setActive((active + 1) % 4)}>
        {active === 3 ? 'Start again' : 'Next step'}
      </button>
    </div>
  );
}
