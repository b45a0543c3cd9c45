import Step from '@lamella/material/Step';
import StepButton from '@lamella/material/StepButton';
import Stepper from '@lamella/material/Stepper';
import { useState, type ReactElement } from 'react';

const PARTS = ['Frame', 'Wheels', 'Saddle'];

export default function AnyOrder(): ReactElement {
  const [active, setActive] = useState(0);
  const [seen, setSeen] = useState<number[]>([]);

  function visit(index: number): void {
    setSeen([...new Set([...seen, active])]);
    setActive(index);
  }

  return (
    <Stepper nonLinear alternativeLabel activeStep={active} sx={{ py: 1 }}>
      {PARTS.map((part, index) => (
        <Step key={part} completed={index !== active && seen.includes(index)}>
          <StepButton onClick={() => visit(index)}>{part}</StepButton>
        </Step>
      ))}
    </Stepper>
  );
}
