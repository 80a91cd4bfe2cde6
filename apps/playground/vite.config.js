import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let the built folder be served from any path.
  base: './',
  worker: { format: 'es' },
  server: { host: '127.0.0.1' },
  preview: { host: '127.0.0.1', open: !!process.stdout.isTTY },
});
