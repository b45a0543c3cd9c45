import Step from '@lamella/material/Step';
import StepLabel from '@lamella/material/StepLabel';
import Stepper from '@lamella/material/Stepper';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

export default function Parcel(): ReactElement {
  return (
    <Stepper activeStep={2} alternativeLabel>
      <Step>
        <StepLabel>Packed</StepLabel>
      </Step>
      <Step>
        <StepLabel>Shipped</StepLabel>
      </Step>
      <Step>
        <StepLabel error optional={<Typography variant="caption">Duty to pay</Typography>}>
          Customs
        </StepLabel>
      </Step>
    </Stepper>
  );
}
