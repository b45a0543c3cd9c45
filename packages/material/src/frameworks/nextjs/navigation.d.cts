import type { ReactNode } from 'react';

export function useServerInsertedHTML(render: () => ReactNode): void;
