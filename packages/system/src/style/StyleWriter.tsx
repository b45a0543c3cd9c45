import type { EmotionCache } from '@emotion/cache';
import { insertStyles, registerStyles } from '@emotion/utils';
import type { ReactElement, ReactNode } from 'react';
import type { Dictionary } from '../utils/objects';
import { joinClasses } from '../utils/text';
import { openScope, refreshScope } from './serverScope';
import { adoptStreamedStyles } from './streamedStyles';
import type { StylePlan } from './StylePlan';
import type { SerializedStyles } from './types';

adoptStreamedStyles();

/** Takes the styles of one render to Emotion's cache: into the document in a browser, into the markup on a server. */
export class StyleWriter {
  /** The last call to `className` produced CSS. */
  styled = false;
  private pending: SerializedStyles[] | undefined = undefined;

  constructor(private readonly cache: EmotionCache) {
    refreshScope(cache);
  }

  /**
   * The class list for an element. Emotion classes in `extra` are folded into its style, so that they win whatever
   * was inserted first. A style that is `passedOn` to another component is registered, so that it can do the same.
   */
  className(plan: StylePlan, props: Dictionary | undefined, sx: unknown, extra: unknown, passedOn: boolean): string {
    const { cache } = this;
    let plain = extra ? String(extra) : '';
    let inherited: string[] | undefined;
    if (plain.includes(cache.key)) {
      const names = plain.includes(' ') ? plain.split(' ') : [plain];
      plain = '';
      for (const name of names) {
        const css = cache.registered[name];
        if (typeof css === 'string') (inherited ??= []).push(css);
        else plain = joinClasses(plain, name);
      }
    }

    const style = plan.compose(props, sx, inherited);
    const { serialized } = style;
    this.styled = serialized !== undefined;
    if (serialized) {
      if (passedOn) registerStyles(cache, serialized, false);
      if (cache.inserted[serialized.name] === undefined) (this.pending ??= []).push(serialized);
    }
    return joinClasses(style.classNameIn(cache.key), plain);
  }

  /** Inserts what is new. The result has one shape on server and client, because `useId` depends on the shape. */
  flush(content: ReactNode): ReactElement {
    return (
      <>
        {this.pending ? this.insert(this.pending) : null}
        {content}
        {openScope(this.cache)}
      </>
    );
  }

  private insert(styles: SerializedStyles[]): ReactElement | null {
    const { cache } = this;
    this.pending = undefined;
    let rules = '';
    let names = cache.key;
    // Inner elements are built first, but their rules must follow those of the elements around them.
    for (const style of styles.reverse()) {
      const text = insertStyles(cache, style, true);
      if (!text) continue;
      rules += text;
      for (let part: SerializedStyles | undefined = style; part; part = part.next) names += ` ${part.name}`;
    }
    return rules ? (
      <style data-emotion={names} nonce={cache.sheet.nonce} dangerouslySetInnerHTML={{ __html: rules }} />
    ) : null;
  }
}
