import { expect, it } from 'vitest';
import { componentName } from './names';

it.each([
  ['delete', 'filled', 'Delete'],
  ['delete_forever', 'outlined', 'DeleteForeverOutlined'],
  ['battery_1_bar', 'sharp', 'Battery1BarSharp'],
  ['3d_rotation', 'round', 'ThreeDRotationRounded'],
  ['18_up_rating', 'two-tone', 'EighteenUpRatingTwoTone'],
  ['24mp', 'filled', 'TwentyFourMp'],
  ['60fps_select', 'filled', 'SixtyFpsSelect'],
  ['20mp', 'filled', 'TwentyZeroMp'],
  ['10k', 'sharp', 'OneKkSharp'],
  ['360', 'filled', 'ThreeSixty'],
])('%s in the %s style is %s', (stem, style, name) => {
  expect(componentName(stem, style)).toBe(name);
});

it.each(['720p', "it's", ''])('refuses "%s", which gives no identifier', (stem) => {
  expect(() => componentName(stem, 'sharp')).toThrow(`"${stem}" gives no valid component name`);
});
