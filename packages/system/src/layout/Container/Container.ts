'use client';
import type { OverridableComponent } from '../../utils/types';
import type { ContainerTypeMap } from './Container.types';
import { createContainer } from './createContainer';

/** Centres its content and limits its width. */
export const Container: OverridableComponent<ContainerTypeMap> = createContainer();
