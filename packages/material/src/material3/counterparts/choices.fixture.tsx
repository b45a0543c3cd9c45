import { BASE, disabled, ICON, layers, sized, square } from './parts.fixture';

const [THUMB, TRACK] = ['.MuiSwitch-thumb', '.MuiSwitch-track'];
const SELECTIONS = [
  ['unselected', {}],
  ['selected', { checked: true }],
];
export const choices = [
  ...SELECTIONS.flatMap(([state, props]) => [
    [
      'switch',
      'Switch',
      props,
      {
        [TRACK]: {
          ...sized('track'),
          borderRadius: 'track-shape',
          borderTopWidth: 'track-outline-width',
          backgroundColor: `${state}-track`,
        },
        [THUMB]: { ...sized(`${state}-handle`), backgroundColor: `${state}-handle` },
        [BASE]: square('state-layer-size'),
        ...layers(BASE, `${state}-`),
        [`hover ${THUMB}`]: { backgroundColor: `${state}-hover-handle` },
        [`focus ${THUMB}`]: { backgroundColor: `${state}-focus-handle` },
      },
    ],
    [
      'switch',
      'Switch',
      { ...props, ...disabled },
      {
        [TRACK]: { backgroundColor: `disabled-${state}-track`, opacity: 'disabled-track-opacity' },
        [THUMB]: { backgroundColor: `disabled-${state}-handle` },
      },
    ],
    [
      'checkbox',
      'Checkbox',
      props,
      {
        [BASE]: { ...square('state-layer-size'), color: props.checked ? 'selected-container' : 'unselected-outline' },
        path: square('container-size'),
        ...layers(BASE, `${state}-`),
      },
    ],
    [
      'radio-button',
      'Radio',
      props,
      {
        [BASE]: { ...square('state-layer-size'), color: `${state}-icon` },
        path: square('icon-size'),
        ...layers(BASE, `${state}-`),
        [`hover ${ICON}`]: { color: `${state}-hover-icon` },
      },
    ],
    ['radio-button', 'Radio', { ...props, ...disabled }, { [BASE]: { color: `disabled-${state}-icon` } }],
  ]),
  ['switch', 'Switch', {}, { [TRACK]: { borderTopColor: 'unselected-track-outline' } }],
  ['checkbox', 'Checkbox', { checked: true, ...disabled }, { [BASE]: { color: 'selected-disabled-container' } }],
  [
    'slider',
    'Slider',
    {},
    {
      '.MuiSlider-track': { height: 'active-track-height', backgroundColor: 'active-track' },
      '.MuiSlider-rail': { height: 'inactive-track-height', backgroundColor: 'inactive-track' },
      '.MuiSlider-thumb': { ...sized('handle'), backgroundColor: 'handle' },
      '.MuiSlider-thumb::before': { boxShadow: 'handle-elevation' },
      '.MuiSlider-markActive': {
        ...square('with-tick-marks-container-size'),
        opacity: 'with-tick-marks-active-container-opacity',
      },
      '.MuiSlider-valueLabel': {
        height: 'label-container-height',
        backgroundColor: 'label-container',
        color: 'label-label-text',
        font: 'label-label-text',
      },
    },
  ],
];
