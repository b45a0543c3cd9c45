import { STYLE_SUFFIXES } from './names';

const inEveryStyle = (alias: string, name: string) =>
  Object.fromEntries(Object.values(STYLE_SUFFIXES).map((suffix) => [alias + suffix, name + suffix]));

const oneDrawing = (alias: string, suffixes: string[], name: string) =>
  Object.fromEntries(suffixes.map((suffix) => [alias + suffix, name]));

const ALL_BUT_OUTLINED = ['', 'Rounded', 'Sharp', 'TwoTone'];

/** Older and misspelt names that `@mui/icons-material` keeps, each with the icon that has its drawing. */
export const ALIASES: Record<string, string> = {
  ...inEveryStyle('EightteenMp', 'EighteenMp'),
  ...inEveryStyle('FivteenMp', 'FifteenMp'),
  ...inEveryStyle('PlayCircleFilledWhite', 'PlayCircleFilled'),
  PlayCircleFilledWhiteOutlined: 'PlayCircleOutline',
  ...oneDrawing('FaceUnlock', ['Outlined', 'Rounded', 'Sharp', 'TwoTone'], 'FaceOutlined'),
  ...oneDrawing('InfoOutline', ALL_BUT_OUTLINED, 'InfoOutlined'),
  ...oneDrawing('LightbulbOutline', ALL_BUT_OUTLINED, 'LightbulbOutlined'),
  ...oneDrawing('LockOutline', ALL_BUT_OUTLINED, 'LockOutlined'),
  ...oneDrawing('WifiTetheringErrorRounded', ['Outlined', 'Sharp', 'TwoTone'], 'WifiTetheringError'),
  WifiTetheringErrorRoundedRounded: 'WifiTetheringErrorRounded',
  AddCall: 'AddIcCall',
  FilterListAlt: 'FilterAlt',
  NoMealsOuline: 'NoMeals',
  WorkspacesFilled: 'Workspaces',
  WorkspacesOutline: 'WorkspacesOutlined',
};
