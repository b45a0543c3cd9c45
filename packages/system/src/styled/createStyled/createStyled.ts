'use client';
import type { ElementType } from 'react';
import type { Theme as SystemTheme } from '../../theme/createTheme/createTheme';
import type { ThemeSource } from '../../theme/themeSource';
import { shouldForwardProp, type Forwarding, type PropFilter } from './forwardProps';
import { definitionOf, styledComponent } from './styledComponent';
import { isRootSlot } from './styledSources';
import type { CreateMUIStyled, StyledOptions } from './types';

export interface CreateStyledOptions<Theme extends object> extends ThemeSource<Theme> {
  /** Decides which props a `Root` slot passes on. */
  rootShouldForwardProp?: PropFilter | undefined;
  /** Decides which props any other slot passes on. */
  slotShouldForwardProp?: PropFilter | undefined;
}

/** A tagged template's text and values in turn; other arguments as they are. */
function toPieces([first, ...values]: unknown[]): unknown[] {
  if (!Array.isArray(first) || !('raw' in first)) return [first, ...values];
  // An escape that JavaScript does not know, such as "\201C", leaves only the raw text.
  return first.flatMap((text, index) => [text ?? (first.raw as string[])[index], values[index]]);
}

/** Makes a `styled` function that finds a design system's own theme. */
export function createStyled<Theme extends object = SystemTheme>(
  source: CreateStyledOptions<Theme> = {},
): CreateMUIStyled<Theme> {
  const { rootShouldForwardProp = shouldForwardProp, slotShouldForwardProp = shouldForwardProp } = source;

  function forwardingOf(tag: ElementType, { slot, shouldForwardProp: given }: StyledOptions): Forwarding {
    const filter = given ?? (slot ? (isRootSlot(slot) ? rootShouldForwardProp : slotShouldForwardProp) : undefined);
    return {
      filter: filter ?? shouldForwardProp,
      validates: !filter && typeof tag === 'string' && /^[a-z][^-]*$/.test(tag),
    };
  }

  function styled(tag: ElementType, options: StyledOptions = {}): (...styles: unknown[]) => ElementType {
    if (!tag) {
      throw new TypeError(
        `Lamella: styled() got ${tag} instead of a tag or component. Check the import, and look for an import cycle.`,
      );
    }
    const inner = definitionOf(tag);
    const own = forwardingOf(tag, options);
    const forwarding = inner
      ? {
          filter: (name: string) => own.filter(name) && inner.forwarding.filter(name),
          validates: inner.forwarding.validates,
        }
      : own;
    return (...styles) =>
      styledComponent({
        tag,
        ...inner,
        source,
        forwarding,
        levels: [...(inner?.levels ?? []), { pieces: toPieces(styles), options }],
      });
  }

  return styled as CreateMUIStyled<Theme>;
}
