import Tab from '@lamella/material/Tab';
import Tabs from '@lamella/material/Tabs';
import { useState, type ReactElement } from 'react';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

export default function Months(): ReactElement {
  const [month, setMonth] = useState('Feb');

  return (
    <Tabs
      aria-label="Month"
      variant="scrollable"
      allowScrollButtonsMobile
      value={month}
      onChange={(_event, next: string) => setMonth(next)}
      sx={{ maxWidth: 480 }}
    >
      {MONTHS.map((name) => (
        <Tab key={name} value={name} label={name} />
      ))}
    </Tabs>
  );
}
