import Paper from '@lamella/material/Paper';
import Radio from '@lamella/material/Radio';
import RadioGroup, { useRadioGroup } from '@lamella/material/RadioGroup';
import Typography from '@lamella/material/Typography';
import type { ReactElement } from 'react';

function Option({ value, detail, price }: Record<'value' | 'detail' | 'price', string>): ReactElement {
  const chosen = useRadioGroup()?.value === value;
  return (
    <Paper
      component="label"
      variant="outlined"
      sx={{
        display: 'flex',
        alignItems: 'center',
        gap: 1,
        p: 1,
        paddingInlineEnd: 2,
        cursor: 'pointer',
        borderColor: chosen ? 'primary.main' : 'divider',
      }}
    >
      <Radio value={value} />
      <Typography component="span" sx={{ flex: 1 }}>
        {value}
        <Typography component="span" variant="body2" color="textSecondary" sx={{ display: 'block' }}>
          {detail}
        </Typography>
      </Typography>
      <Typography component="span">{price}</Typography>
    </Paper>
  );
}

export default function Delivery(): ReactElement {
  return (
    <RadioGroup aria-label="Delivery" defaultValue="Post" sx={{ gap: 1, maxWidth: 360 }}>
      <Option value="Collect" detail="From the mill, today" price="Free" />
      <Option value="Post" detail="In three days" price="€4" />
      <Option value="Courier" detail="Tomorrow by noon" price="€11" />
    </RadioGroup>
  );
}
