// The selectors and groups of tokens that several families share.

export const BASE = '.MuiButtonBase-root';
export const PAPER = '.MuiPaper-root';
export const ICON = '.MuiSvgIcon-root';
export const disabled = { disabled: true };

/** The state layers of a control, over its container if it has one. */
export const layers = (selector, prefix = '', container = '', property = 'backgroundColor') =>
  Object.fromEntries(
    ['hover', 'focus'].map((state) => [
      `${state} ${selector}`,
      { [property]: `${prefix}${state}-state-layer${container && ` over ${container}`}` },
    ]),
  );

export const BOX = { height: 'container-height', borderRadius: 'container-shape' };
export const SURFACE = {
  backgroundColor: 'container',
  boxShadow: 'container-elevation',
  borderRadius: 'container-shape',
};
export const LABEL = { color: 'label-text', font: 'label-text' };
export const square = (token) => ({ width: token, height: token });
export const sized = (prefix) => ({ width: `${prefix}-width`, height: `${prefix}-height` });
export const BUTTON_ICON = { [ICON]: { ...square('with-icon-icon-size'), color: 'with-icon-icon' } };
export const line = (token, height) => ({
  borderBottomColor: token,
  ...(height && { borderBottomWidth: `${token}-${height}` }),
});
