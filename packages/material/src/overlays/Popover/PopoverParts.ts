'use client';
import type { FC } from 'react';
import { Paper } from '../../surfaces/Paper/Paper';
import type { PaperProps } from '../../surfaces/Paper';
import { styled } from '../../theme/styled';
import type { ModalProps } from '../Modal';
import { Modal } from '../Modal/Modal';
import { PAPER_STYLE } from './Popover.recipe';

/** Popover's root as a component of its own, to build a replacement for the slot on. */
export const PopoverRoot: FC<ModalProps> = /* @__PURE__ */ (() =>
  styled(Modal, { name: 'MuiPopover', slot: 'Root' })({}))();

/** Popover's paper as a component of its own, to build a replacement for the slot on. */
export const PopoverPaper: FC<PaperProps> = /* @__PURE__ */ (() =>
  styled(Paper, { name: 'MuiPopover', slot: 'Paper' })(PAPER_STYLE))();
