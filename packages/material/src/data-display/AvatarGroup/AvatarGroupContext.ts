'use client';
import { createContext, type Context } from 'react';
import type { AvatarProps } from '../Avatar/Avatar.types';

type SharedProps = Pick<AvatarProps, 'className' | 'variant'> | undefined;

/** The props that a group gives to its avatars. */
export const AvatarGroupContext: Context<SharedProps> = createContext<SharedProps>(undefined);
