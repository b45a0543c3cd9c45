import DirectionsRunIcon from '@lamella/icons/DirectionsRun';
import MicIcon from '@lamella/icons/Mic';
import MyLocationIcon from '@lamella/icons/MyLocation';
import QrCodeScannerIcon from '@lamella/icons/QrCodeScanner';
import Fab from '@lamella/material/Fab';
import Stack from '@lamella/material/Stack';
import type { ReactElement } from 'react';

export default function Shapes(): ReactElement {
  return (
    <Stack direction="row" useFlexGap spacing={2} sx={{ flexWrap: 'wrap', alignItems: 'center', isolation: 'isolate' }}>
      <Fab size="small" aria-label="Find my position">
        <MyLocationIcon />
      </Fab>
      <Fab size="medium" color="secondary" aria-label="Record">
        <MicIcon />
      </Fab>
      <Fab color="primary" aria-label="Scan a ticket">
        <QrCodeScannerIcon />
      </Fab>
      <Fab variant="extended" color="primary" sx={{ gap: 1 }}>
        <DirectionsRunIcon />
        Start run
      </Fab>
    </Stack>
  );
}
