import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

// Workers exchange data through SharedArrayBuffer, which only a cross-origin isolated page has.
const isolated = {
  host: '127.0.0.1',
  headers: { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' },
};

export default defineConfig({
  base: './',
  plugins: [react()],
  server: isolated,
  preview: isolated,
  worker: { format: 'es' },
  build: { outDir: 'dist/app', target: 'es2023', chunkSizeWarningLimit: 1000 },
});
