import { classesOf, defineRecipe, utilityClassOf, type ClassKeyOf } from '../../engine/recipe';
import { MOTION_PROPS } from '../timing';
import type { CollapseOwnerState } from './Collapse.types';

const isHidden = (props: CollapseOwnerState): boolean =>
  props.state === 'exited' && !props.in && (props.collapsedSize === '0px' || props.collapsedSize === 0);

const across = { orientation: { horizontal: { width: 'auto', height: '100%' } } };

export const collapseRecipe = defineRecipe<CollapseOwnerState>()('MuiCollapse', {
  props: { ...MOTION_PROPS, collapsedSize: '0px', orientation: 'vertical' },
  values: { orientation: ['horizontal', 'vertical'] },
  slots: {
    root: {
      classes: ['{orientation}', { entered: (props) => props.state === 'entered', hidden: isHidden }],
      style: ({ transitions }, props) => {
        const size = props.orientation === 'horizontal' ? 'width' : 'height';
        const entered = props.state === 'entered';
        return {
          height: 'auto',
          [size]: entered ? 'auto' : 0,
          overflow: entered ? 'visible' : 'hidden',
          transition: transitions.create(size),
          visibility: isHidden(props) ? 'hidden' : undefined,
        };
      },
    },
    wrapper: {
      classes: ['{orientation}'],
      overrides: [{ wrapper: true }],
      style: { display: 'flex', width: '100%' },
      variants: across,
    },
    wrapperInner: {
      classes: ['{orientation}'],
      overrides: [{ wrapperInner: true }],
      style: { width: '100%' },
      variants: across,
    },
  },
});

export type CollapseClassKey = ClassKeyOf<typeof collapseRecipe>;
export interface CollapseClasses extends Record<CollapseClassKey, string> {}
export const collapseClasses: CollapseClasses = classesOf(collapseRecipe);
export const getCollapseUtilityClass = utilityClassOf(collapseRecipe);
