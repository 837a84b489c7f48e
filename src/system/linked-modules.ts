import fs from 'node:fs';
import path from 'node:path';
import { realPath, relativeInside } from './paths.js';

const TOOL_CACHES = /^\.(cache|tmp|vite(-temp|st)?)$/;

/**
 * Makes `to` a node_modules with the packages of `from`. Links to the workspace's own packages,
 * which lead into `root`, lead into `copy` instead.
 */
export function linkModules(from: string, to: string, root: string, copy: string): void {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, link] = [path.join(from, entry.name), path.join(to, entry.name)];
    if (entry.isFile() || TOOL_CACHES.test(entry.name)) continue;
    if (entry.name.startsWith('@') && entry.isDirectory()) {
      linkModules(source, link, root, copy);
      continue;
    }
    const inside = relativeInside(root, realPath(source));
    const isMember = inside !== null && !inside.split('/').includes('node_modules');
    fs.symlinkSync(isMember ? path.join(copy, inside) : source, link, 'junction');
  }
}
