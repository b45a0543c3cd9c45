import type { Breakpoint, CSSObject } from '@lamella/system';
import { classesOf, defineRecipe, selectorOf, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { Paper } from '../../surfaces/Paper/Paper';
import type { Theme } from '../../theme/theme.types';
import { Fade } from '../../transitions/Fade/Fade';
import { Backdrop } from '../Backdrop/Backdrop';
import { Modal } from '../Modal/Modal';
import type { DialogOwnerState } from './Dialog.types';

const MARGIN = 32;
const WITHIN_MARGINS = `calc(100% - ${2 * MARGIN}px)`;
// The `xs` breakpoint is usually 0.
const NARROWEST = 444;

function widthLimit({ breakpoints }: Theme, name: Breakpoint | false): CSSObject | undefined {
  if (!name) return { maxWidth: WITHIN_MARGINS };
  const { unit = 'px', values } = breakpoints;
  if (values[name] === undefined) return undefined;
  const isNarrowest = (name as string) === 'xs';
  const width = isNarrowest ? Math.max(values[name], NARROWEST) : values[name];
  return {
    maxWidth:
      isNarrowest && unit !== 'px'
        ? `max(${values[name]}${unit}, ${NARROWEST}px)`
        : `${width}${isNarrowest ? 'px' : unit}`,
    [`&${selectorOf('MuiDialog', 'paperScrollBody')}`]: {
      [breakpoints.down(width + 2 * MARGIN)]: { maxWidth: WITHIN_MARGINS },
    },
  };
}

export const dialogRecipe = defineRecipe<DialogOwnerState>()('MuiDialog', {
  props: {
    'aria-describedby': undefined,
    'aria-label': undefined,
    'aria-labelledby': undefined,
    'aria-modal': true,
    fullScreen: false,
    fullWidth: false,
    maxWidth: 'sm',
    PaperComponent: undefined,
    role: 'dialog',
    scroll: 'paper',
    transitionDuration: undefined,
  },
  values: { maxWidth: ['xs', 'sm', 'md', 'lg', 'xl'], scroll: ['paper', 'body'] },
  slots: {
    root: { tag: Modal, style: { '@media print': { position: 'absolute !important' as 'absolute' } } },
    backdrop: { tag: Backdrop, style: { zIndex: -1 }, stylesReplacement: true },
    transition: { tag: Fade, class: false },
    container: {
      classes: ['scroll{Scroll}'],
      style: { height: '100%', outline: 0, '@media print': { height: 'auto' } },
      variants: {
        scroll: {
          paper: { display: 'flex', justifyContent: 'center', alignItems: 'center' },
          body: {
            overflowX: 'hidden',
            overflowY: 'auto',
            textAlign: 'center',
            // A strut as tall as the container, against which a short dialog is centred.
            '&::after': { content: '""', display: 'inline-block', width: 0, height: '100%', verticalAlign: 'middle' },
          },
        },
      },
    },
    paper: {
      tag: Paper,
      classes: [
        'paperScroll{Scroll}',
        'paperWidth{MaxWidth}',
        {
          paperWidthFalse: (state) => state.maxWidth === false,
          paperFullWidth: (state) => state.fullWidth,
          paperFullScreen: (state) => state.fullScreen,
        },
      ],
      style: {
        position: 'relative',
        margin: MARGIN,
        overflowY: 'auto',
        '@media print': { overflowY: 'visible', boxShadow: 'none' },
      },
      variants: {
        scroll: {
          paper: { display: 'flex', flexDirection: 'column', maxHeight: WITHIN_MARGINS },
          body: { display: 'inline-block', verticalAlign: 'middle', textAlign: 'initial' },
        },
        maxWidth: widthLimit,
        fullWidth: { true: { width: WITHIN_MARGINS } },
        fullScreen: {
          true: {
            width: '100%',
            height: '100%',
            maxWidth: '100%',
            maxHeight: 'none',
            margin: 0,
            borderRadius: 0,
            [`&${selectorOf('MuiDialog', 'paperScrollBody')}`]: { margin: 0, maxWidth: '100%' },
          },
        },
      },
    },
  },
});

export type DialogClassKey = ClassKeyOf<typeof dialogRecipe>;
export interface DialogClasses extends Record<DialogClassKey, string> {}
export const dialogClasses: DialogClasses = classesOf(dialogRecipe);
export const getDialogUtilityClass = utilityClassOf(dialogRecipe);
