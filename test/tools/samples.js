// Loads test/tools/samples/, which has a file for each tool. docs/add-a-tool.md describes their form.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const FOLDER = path.join(import.meta.dirname, 'samples');

export const samples = [];
for (const name of fs.readdirSync(FOLDER).sort())
  samples.push((await import(pathToFileURL(path.join(FOLDER, name)).href)).default);
