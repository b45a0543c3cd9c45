import Button from '@lamella/material/Button';
import Stack from '@lamella/material/Stack';
import Step from '@lamella/material/Step';
import StepContent from '@lamella/material/StepContent';
import StepLabel from '@lamella/material/StepLabel';
import Stepper from '@lamella/material/Stepper';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

const STEPS = [
  { name: 'Mount the mast', text: 'Choose open ground, well away from walls and trees.' },
  { name: 'Point it north', text: 'Turn the vane until its notch lines up with a compass.' },
  { name: 'Pair the display', text: 'Hold the blue button until the light stops blinking.' },
];

export default function SetUp(): ReactElement {
  const [step, setStep] = useState(0);
  const done = step === STEPS.length;

  return (
    <Stack spacing={2} sx={{ maxWidth: 380 }}>
      <Stepper activeStep={step} orientation="vertical">
        {STEPS.map(({ name, text }) => (
          <Step key={name}>
            <StepLabel>{name}</StepLabel>
            <StepContent>
              <Typography variant="body2">{text}</Typography>
            </StepContent>
          </Step>
        ))}
      </Stepper>
      <Stack direction="row" spacing={1}>
        <Button variant="contained" onClick={() => setStep(done ? 0 : step + 1)}>
          {done ? 'Start again' : 'Done'}
        </Button>
        <Button disabled={step === 0} onClick={() => setStep(step - 1)}>
          Back
        </Button>
      </Stack>
    </Stack>
  );
}
