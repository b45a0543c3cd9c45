export * from './SpeedDialContext';
export * from './useSpeedDial';
export * from './useSpeedDialAction';
