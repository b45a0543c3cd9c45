import type { CSSObject } from '@lamella/system';
import { selectorOf } from '../../engine/recipe';
import type { autocompleteRecipe } from '../../forms/Autocomplete/Autocomplete.recipe';
import { layered } from './kit';
import type { SkinOf } from './skin.types';
import { inPlaceOfElevation, onPaper } from './surfaces';

/** Autocomplete sets its field's padding by selectors. These fit it to the taller line and the wider gutter. */
function fieldPadding(): CSSObject {
  const input = selectorOf('MuiAutocomplete', 'input');
  const [outlined, filled] = ['MuiOutlinedInput', 'MuiFilledInput'].map((name) => `& ${selectorOf(name, 'root')}`);
  const [small, unlabelled] = ['sizeSmall', 'hiddenLabel'].map((key) => selectorOf('MuiInputBase', key));
  return {
    [`& ${selectorOf('MuiInput', 'root')}`]: { paddingBottom: 0 },
    [`${outlined} ${input}`]: { paddingBlock: 7, paddingInlineStart: 7 },
    [`${outlined}${small} ${input}`]: { paddingBlock: 2, paddingInlineStart: 10 },
    [filled]: { paddingTop: 'var(--m3-label-room, 17px)' },
    [`${filled}:has(> ${selectorOf('MuiAutocomplete', 'tag')})`]: { '--m3-label-room': '23px' },
    [`${filled} ${input}`]: { paddingBlock: '7px 8px', paddingInlineStart: 8 },
    [`${filled}${small} ${input}`]: { paddingBlock: 3, paddingInlineStart: 8 },
    [`${filled}${unlabelled} ${input}`]: { paddingBlock: 16 },
    [`${filled}${unlabelled}${small} ${input}`]: { paddingBlock: 8 },
  };
}

export const MuiAutocomplete: SkinOf<typeof autocompleteRecipe> = {
  root: fieldPadding,
  paper: (kit) => ({
    ...onPaper(kit.paper('surfaceContainer'), kit.shape.cornerExtraSmall),
    ...inPlaceOfElevation(1, kit.shadow(2)),
  }),
  listbox(kit) {
    const { container, onContainer } = kit.accent('secondary')!;
    return {
      [`& ${selectorOf('MuiAutocomplete', 'option')}`]: {
        paddingTop: 12,
        paddingBottom: 12,
        '&[aria-selected="true"]': {
          color: onContainer,
          backgroundColor: container,
          '&.Mui-focused': {
            backgroundColor: layered('hover', onContainer, container),
            '@media (hover: none)': { backgroundColor: container },
          },
          '&.Mui-focusVisible': { backgroundColor: layered('focus', onContainer, container) },
        },
      },
    };
  },
  groupLabel: () => ({ backgroundColor: 'var(--m3-paper)' }),
};
