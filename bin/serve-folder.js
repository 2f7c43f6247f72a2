import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';

/** @type {Record<string, string>} */
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.csv': 'text/csv; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

/**
 * The file that an address names, if it lies inside the folder.
 * @param {string} folder @param {string} base @param {string} address
 * @returns {Promise<{ content: Buffer, type: string } | null>}
 */
async function find(folder, base, address) {
  const path = decodeURIComponent(address.split('?')[0]);
  const file = join(folder, path.slice(base.length) || 'index.html');
  if (!path.startsWith(base) || !file.startsWith(join(folder, sep))) return null;
  return { content: await readFile(file), type: TYPES[extname(file)] ?? 'application/octet-stream' };
}

/**
 * @param {string} folder
 * @param {{ base?: string, headers?: Record<string, string> }} [options]
 * @returns {import('node:http').RequestListener}
 */
export function serveFolder(folder, { base = '/', headers = {} } = {}) {
  return async (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { allow: 'GET, HEAD' }).end();
      return;
    }
    const found = await find(folder, base, request.url ?? '/').catch(() => null);
    if (found) response.writeHead(200, { ...headers, 'content-type': found.type }).end(found.content);
    else response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
  };
}
