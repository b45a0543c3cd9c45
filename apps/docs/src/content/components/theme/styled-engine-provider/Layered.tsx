import Button from '@lamella/material/Button';
import { StyledEngineProvider } from '@lamella/material/styles';
import type { ReactElement } from 'react';

export default function Layered(): ReactElement {
  return (
    <StyledEngineProvider enableCssLayer>
      <style>{'.ticket-button { border-radius: 16px 0; text-transform: none; }'}</style>
      <Button variant="contained" className="ticket-button">
        Buy a day pass
      </Button>
    </StyledEngineProvider>
  );
}
