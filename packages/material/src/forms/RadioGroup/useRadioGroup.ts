'use client';
import { RadioGroupContext } from '@lamella/base/radioGroup';
import { useContext } from 'react';
import type { RadioGroupState } from './RadioGroup.types';

/** The state of the nearest RadioGroup, if there is one. */
export const useRadioGroup = (): RadioGroupState | undefined => useContext(RadioGroupContext);
