// `import bytes from './kernel.as.ts?wasm'` compiles AssemblyScript and inlines the module, so no binary is committed.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const SUFFIX = '?wasm';
const CACHE = '.cache/wasm';
const FLAGS = ['-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd', '--use', 'abort='];

/** @param {string} entry @param {string[]} sources @returns {Promise<Buffer>} */
async function compile(entry, sources) {
  const hash = createHash('sha256').update(entry + FLAGS.join());
  for (const source of sources) hash.update(readFileSync(source));
  const output = join(CACHE, `${hash.digest('hex').slice(0, 16)}.wasm`);
  if (!existsSync(output)) {
    const { main } = await import('assemblyscript/asc');
    const draft = `${output}.${Math.random()}`;
    mkdirSync(CACHE, { recursive: true });
    const { error, stderr } = await main([entry, '--outFile', draft, ...FLAGS]);
    if (error) throw new Error(`${entry} did not compile:\n${stderr}`);
    renameSync(draft, output);
  }
  return readFileSync(output);
}

/** @returns {import('vite').Plugin} */
export function assemblyScript() {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const entry = id.slice(0, -SUFFIX.length);
      // A kernel may import its neighbours, so a change to any of them compiles it again.
      const sources = readdirSync(dirname(entry))
        .filter((name) => name.endsWith('.as.ts'))
        .map((name) => join(dirname(entry), name));
      sources.forEach((source) => this.addWatchFile(source));
      const base64 = (await compile(relative('.', entry), sources)).toString('base64');
      return `export default Uint8Array.from(atob('${base64}'), (character) => character.charCodeAt(0));`;
    },
  };
}
