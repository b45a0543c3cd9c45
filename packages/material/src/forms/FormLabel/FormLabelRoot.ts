'use client';
import type { ComponentPropsWithRef, ComponentType } from 'react';
import { styled } from '../../theme/styled';
import { formLabelStyle } from './FormLabel.recipe';
import type { FormLabelOwnerState } from './FormLabel.types';

interface RootProps extends Pick<FormLabelOwnerState, 'sx'> {
  /** The label's props and state, which choose its styles. */
  ownerState?: FormLabelOwnerState | undefined;
}

/** A `label` with FormLabel's styles and nothing else. */
export const FormLabelRoot: ComponentType<ComponentPropsWithRef<'label'> & RootProps> = /* @__PURE__ */ styled(
  'label',
  {
    name: 'MuiFormLabel',
    slot: 'Root',
  },
)<RootProps>(({ theme, ownerState }) => formLabelStyle(theme, ownerState ?? {}));
