import ArrowBackIcon from '@lamella/icons/ArrowBack';
import ArrowForwardIcon from '@lamella/icons/ArrowForward';
import Button from '@lamella/material/Button';
import Stack from '@lamella/material/Stack';
import { RtlProvider, useRtl } from '@lamella/system';
import type { ReactElement } from 'react';

function NextButton({ children }: { children: string }): ReactElement {
  const rtl = useRtl();
  return (
    <Button variant="outlined" endIcon={rtl ? <ArrowBackIcon /> : <ArrowForwardIcon />}>
      {children}
    </Button>
  );
}

export default function Onward(): ReactElement {
  return (
    <Stack direction="row" useFlexGap spacing={2}>
      <NextButton>Next</NextButton>
      <div dir="rtl" lang="ar">
        <RtlProvider value>
          <NextButton>التالي</NextButton>
        </RtlProvider>
      </div>
    </Stack>
  );
}
