import ShoppingBasketIcon from '@lamella/icons/ShoppingBasket';
import Badge from '@lamella/material/Badge';
import Button from '@lamella/material/Button';
import IconButton from '@lamella/material/IconButton';
import Stack from '@lamella/material/Stack';
import { useState, type ReactElement } from 'react';

export default function Basket(): ReactElement {
  const [count, setCount] = useState(3);

  return (
    <Stack direction="row" spacing={3} sx={{ alignItems: 'center' }}>
      <Button variant="outlined" onClick={() => setCount(count + 1)}>
        Add seeds
      </Button>
      <IconButton aria-label={`Empty the basket of ${count}`} onClick={() => setCount(0)}>
        <Badge badgeContent={count} max={9} color="primary">
          <ShoppingBasketIcon />
        </Badge>
      </IconButton>
    </Stack>
  );
}
