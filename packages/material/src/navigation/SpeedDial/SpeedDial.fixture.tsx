import SpeedDial from '.';
import SpeedDialAction from '../SpeedDialAction';
import SpeedDialIcon from '../SpeedDialIcon';

export function Dial() {
  return (
    <SpeedDial ariaLabel="Add" icon={<SpeedDialIcon />} sx={{ position: 'fixed', bottom: 16, right: 16 }}>
      <SpeedDialAction icon="C" slotProps={{ tooltip: { title: 'Copy' } }} />
      <SpeedDialAction icon="S" slotProps={{ tooltip: { title: 'Share', open: true } }} />
    </SpeedDial>
  );
}
