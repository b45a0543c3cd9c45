import Button from '@lamella/material/Button';
import SnackbarProvider, { useSnackbars } from '@lamella/material/SnackbarProvider';
import { useRef, type ReactElement } from 'react';

function OrderButton(): ReactElement {
  const { show, dismiss } = useSnackbars();
  const orders = useRef(0);

  function order(): void {
    orders.current += 1;
    show(`Order ${orders.current} sent to the kitchen`, {
      action: (id) => (
        <Button color="inherit" size="small" onClick={() => dismiss(id)}>
          Close
        </Button>
      ),
    });
  }

  return (
    <Button variant="outlined" onClick={order}>
      Send an order
    </Button>
  );
}

export default function Kitchen(): ReactElement {
  return (
    <SnackbarProvider aria-label="Orders">
      <OrderButton />
    </SnackbarProvider>
  );
}
