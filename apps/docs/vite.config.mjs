import { defineConfig } from 'vite';
import { site } from './src/site/build/plugin';

// 'use client' means nothing in an app with no server components.
const onwarn = (warning, warn) => warning.code !== 'MODULE_LEVEL_DIRECTIVE' && warn(warning);

export default defineConfig({
  plugins: [site()],
  appType: 'mpa',
  esbuild: { jsx: 'automatic' },
  build: {
    target: 'es2022',
    reportCompressedSize: false,
    rollupOptions: { onwarn },
  },
  environments: {
    client: {
      build: { manifest: true, rollupOptions: { input: ['index.html', 'gallery.html', 'headless.html'] } },
    },
    ssr: {
      // Node loads the built packages as they are, which is quicker than compiling them again.
      resolve: { external: true },
      build: { outDir: 'node_modules/.cache/server', rollupOptions: { input: 'src/site/server.tsx' } },
    },
  },
});
