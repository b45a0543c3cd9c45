import { disabled, LABEL, line } from './parts.fixture';

const FIELD_TEXT = {
  input: { color: 'input-text', font: 'input-text', caretColor: 'caret' },
  label: LABEL,
  '.MuiFormHelperText-root': { color: 'supporting-text', font: 'supporting-text' },
  'focus label': { color: 'focus-label-text' },
};
const FIELD = '.MuiInputBase-root';
const filled = { variant: 'filled' };
export const fields = [
  [
    'filled-text-field',
    'TextField',
    filled,
    {
      ...FIELD_TEXT,
      [FIELD]: { backgroundColor: 'container', borderRadius: 'container-shape' },
      [`${FIELD}::before`]: line('active-indicator', 'height'),
      [`hover ${FIELD}`]: { backgroundColor: 'hover-state-layer over container' },
      [`hover ${FIELD}::before`]: line('hover-active-indicator', 'height'),
      [`focus ${FIELD}::after`]: line('focus-active-indicator', 'height'),
    },
  ],
  [
    'filled-text-field',
    'TextField',
    { ...filled, error: true },
    {
      label: { color: 'error-label-text' },
      [`${FIELD}::before`]: line('error-active-indicator'),
      [`hover ${FIELD}::before`]: line('error-hover-active-indicator'),
    },
  ],
  [
    'filled-text-field',
    'TextField',
    { ...filled, ...disabled },
    {
      [FIELD]: { backgroundColor: 'disabled-container' },
      label: { color: 'disabled-label-text' },
      [`${FIELD}::before`]: line('disabled-active-indicator', 'height'),
    },
  ],
  [
    'outlined-text-field',
    'TextField',
    {},
    {
      ...FIELD_TEXT,
      fieldset: { ...line('outline', 'width'), borderRadius: 'container-shape' },
      'hover fieldset': line('hover-outline', 'width'),
      'focus fieldset': line('focus-outline', 'width'),
    },
  ],
  [
    'outlined-text-field',
    'TextField',
    { error: true },
    {
      fieldset: line('error-outline'),
      'hover fieldset': line('error-hover-outline'),
      'focus fieldset': line('error-focus-outline'),
    },
  ],
  ['outlined-text-field', 'TextField', disabled, { fieldset: line('disabled-outline', 'width') }],
];
