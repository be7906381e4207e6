import { defineConfig } from 'vite';

export default defineConfig({
  logLevel: 'warn',
  build: {
    outDir: '../dist/widget',
    emptyOutDir: true,
    reportCompressedSize: false,
    // A classic script, because only that can tell which address it was loaded from.
    lib: { entry: 'main.ts', formats: ['iife'], name: 'kbWidget', fileName: () => 'widget.js' },
  },
});
