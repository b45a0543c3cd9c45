'use client';
import type { JSX, ReactNode } from 'react';
import { ErrorOutlineIcon } from '../../data-display/icons/ErrorOutlineIcon';
import { InfoOutlinedIcon } from '../../data-display/icons/InfoOutlinedIcon';
import { ReportProblemOutlinedIcon } from '../../data-display/icons/ReportProblemOutlinedIcon';
import { SuccessOutlinedIcon } from '../../data-display/icons/SuccessOutlinedIcon';
import { defineComponent } from '../../engine/defineComponent';
import { alertRecipe } from './Alert.recipe';
import type { AlertProps } from './Alert.types';

const ICONS: Record<string, ReactNode> = {
  error: <ErrorOutlineIcon fontSize="inherit" />,
  info: <InfoOutlinedIcon fontSize="inherit" />,
  success: <SuccessOutlinedIcon fontSize="inherit" />,
  warning: <ReportProblemOutlinedIcon fontSize="inherit" />,
};

/** A short message that stands out without interrupting the user's task. */
export const Alert: (props: AlertProps) => JSX.Element = defineComponent(
  alertRecipe,
  (props, render) => {
    const { closeText, icon, onClose, severity = 'success' } = props;
    render.setState({ colorSeverity: props.color || severity });
    const action =
      props.action ??
      (onClose
        ? render.closeButton(
            { 'aria-label': closeText, title: closeText, color: 'inherit', size: 'small', onClick: onClose },
            render.closeIcon({ fontSize: 'small' }),
          )
        : null);
    return render.root(
      { role: props.role, elevation: 0 },
      icon === false ? null : render.icon(null, icon || props.iconMapping?.[severity] || ICONS[severity]),
      render.message(null, props.children),
      action === null ? null : render.action(null, action),
    );
  },
  { deprecated: { components: 'slots', componentsProps: 'slotProps' } },
);
