// Writes licences.txt: the notices that the bundled packages ask for. Vite's own list leaves out the workers' packages.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Shared by the page's build and its workers', which finish first. */
const folders = new Set();

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`==== ${name} ${version} (${license})`, ...texts].join('\n\n');
}

/**
 * @param {'page' | 'worker'} build
 * @returns {import('vite').Plugin}
 */
export function licences(build) {
  return {
    name: 'licences',
    apply: 'build',
    generateBundle() {
      for (const id of this.getModuleIds()) {
        const [folder] = id.match(/^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/) ?? [];
        if (folder) folders.add(folder);
      }
      if (build === 'worker') return;
      this.emitFile({
        type: 'asset',
        fileName: 'licences.txt',
        source: [...folders].sort().map(noticeOf).join('\n\n'),
      });
    },
  };
}
