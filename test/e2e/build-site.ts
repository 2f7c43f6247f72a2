import { execSync } from 'node:child_process';

/** End-to-end tests drive the site as it ships. */
export default function buildSite() {
  execSync('npx vite build --logLevel warn', { stdio: 'inherit', env: { ...process.env, NODE_ENV: 'production' } });
}
