import { useState } from 'react';
import Tabs from '.';
import { createTheme, ThemeProvider } from '../../theme/styles';
import Tab from '../Tab';

function Many({ initial = 19, ...props }) {
  const [value, setValue] = useState(initial);
  return (
    <Tabs aria-label="Pages" variant="scrollable" value={value} onChange={(_event, next) => setValue(next)} {...props}>
      {Array.from({ length: 20 }, (_, index) => (
        <Tab key={index} label={`Page number ${index + 1}`} />
      ))}
    </Tabs>
  );
}

export const LastSelected = () => <Many />;

export const Vertical = () => <Many orientation="vertical" sx={{ height: 400 }} />;

export const RightToLeft = () => (
  <div dir="rtl">
    <ThemeProvider theme={createTheme({ direction: 'rtl' })}>
      <Many />
    </ThemeProvider>
  </div>
);

export const CollapsingButtons = () => <Many sx={{ '& .MuiTabs-scrollButtons.Mui-disabled': { width: 0 } }} />;

export const Scaled = () => <Many initial={3} style={{ transform: 'scale(0.5)' }} />;

export const Hidden = () => (
  <div id="panel" hidden>
    <Many initial={12} />
  </div>
);
