'use client';
import { createContext, type Context } from 'react';

type Registry = Record<symbol, WeakMap<object, unknown> | undefined>;

/**
 * One context for every copy of this package, as when Node loads it as ESM for the app and as CommonJS for a library.
 * The theme needs none, since it travels in Emotion's context. Each copy of React gets its own.
 */
export function sharedContext<Value>(name: string, initial: Value): Context<Value> {
  const contexts = ((globalThis as Registry)[Symbol.for(`lamella.${name}`)] ??= new WeakMap());
  if (!contexts.has(createContext)) contexts.set(createContext, createContext(initial));
  return contexts.get(createContext) as Context<Value>;
}
