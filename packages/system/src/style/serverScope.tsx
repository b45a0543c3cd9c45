// A server writes each rule beside its first element. With Suspense that is not enough: a fallback is removed, or never
// sent, and its rules go with it. React renders each fallback and each late part as a run of its own, so what has been
// written is forgotten at the end of an outermost element, and the next one brings its own rules.
import type { EmotionCache } from '@emotion/cache';
import type { ReactElement } from 'react';

/** More outermost elements than this in one task are the rows of a list, which share their rules. */
const MOST_REPEATS = 16;

interface Scopes {
  task: number;
  ended: number;
  open: boolean;
}

const scopesByCache = new WeakMap<EmotionCache, Scopes>();
let task = 0;
let taskIsTimed = false;

function EndOfScope({ cache, scopes }: { cache: EmotionCache; scopes: Scopes }): null {
  scopes.open = false;
  scopes.ended += 1;
  if (scopes.ended < MOST_REPEATS) cache.inserted = {};
  return null;
}

function scopesOf(cache: EmotionCache): Scopes {
  if (!taskIsTimed) {
    taskIsTimed = true;
    queueMicrotask(() => {
      taskIsTimed = false;
      task += 1;
    });
  }
  let scopes = scopesByCache.get(cache);
  if (scopes?.task !== task) {
    if (scopes) cache.inserted = {};
    scopesByCache.set(cache, (scopes = { task, ended: 0, open: false }));
  }
  return scopes;
}

// With `compat`, something else collects the rules from the cache, and none is written in place.
const writesInPlace = (cache: EmotionCache): boolean => typeof document === 'undefined' && !cache.compat;

/** Forgets the rules of earlier tasks. Call it before asking the cache what is inserted. */
export function refreshScope(cache: EmotionCache): void {
  if (writesInPlace(cache)) scopesOf(cache);
}

/** For an outermost element on a server, what must be rendered after its content. */
export function openScope(cache: EmotionCache | null): ReactElement | null {
  const scopes = cache && writesInPlace(cache) && scopesOf(cache);
  if (!scopes || scopes.open) return null;
  scopes.open = true;
  return <EndOfScope cache={cache} scopes={scopes} />;
}
