import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { assemblyScript } from './scripts/assemblyscript-plugin.js';

export default defineConfig({
  // Relative addresses let the site live under any sub-path.
  base: './',
  publicDir: 'static',
  cacheDir: '.cache/vite',
  plugins: [svelte(), assemblyScript()],
  worker: { format: 'es', plugins: () => [assemblyScript()] },
  build: { target: 'es2022' },
});
