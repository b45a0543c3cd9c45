import Box from '@lamella/material/Box';
import Button from '@lamella/material/Button';
import MobileStepper from '@lamella/material/MobileStepper';
import Paper from '@lamella/material/Paper';
import Typography from '@lamella/material/Typography';
import { useState, type ReactElement } from 'react';

const TIPS = [
  'Scan the code on any bicycle.',
  'Check the brakes and set the saddle.',
  'Ride for up to 45 minutes.',
  'Return it to any dock.',
];

export default function Tour(): ReactElement {
  const [step, setStep] = useState(0);

  return (
    <Paper variant="outlined" sx={{ maxWidth: 360, overflow: 'hidden' }}>
      <Box role="status" sx={{ p: 2, minHeight: 120 }}>
        <Typography variant="overline" color="textSecondary">
          Tip {step + 1} of {TIPS.length}
        </Typography>
        <Typography variant="h6" component="p">
          {TIPS[step]}
        </Typography>
      </Box>
      <MobileStepper
        position="static"
        steps={TIPS.length}
        activeStep={step}
        backButton={
          <Button disabled={step === 0} onClick={() => setStep(step - 1)}>
            Back
          </Button>
        }
        nextButton={
          <Button disabled={step === TIPS.length - 1} onClick={() => setStep(step + 1)}>
            Next
          </Button>
        }
      />
    </Paper>
  );
}
