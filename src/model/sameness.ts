// What stays the same of code and messages under a harmless change.
import path from 'node:path';
import { firstLine } from './words.js';

/** Code without what formatters change: spacing, quotes, separators and parentheses. */
export function essence(code: string): string {
  return code.replace(/[\s'"`,;()\\]/g, '');
}

/** A message without what a harmless change alters: positions, sizes, random names, quotes and relative paths. */
export function messageKey(message: string): string {
  return firstLine(message)
    .replace(/ \(affects \d+ modules\)$/, '')
    .replace(/^Importing \S+: /, '')
    .replace(/[\w@./-]{1,300}\/\.\.\/[\w@./-]+/g, (place) => path.posix.normalize(place))
    .replace(/(\.\.?\/)+/g, '')
    .replace(/\b[0-9a-f]{8}(-?[0-9a-f]{4}){3}-?[0-9a-f]{12}\b|\btmp\w{8}\b/gi, '#')
    .replace(/\b0x[0-9a-f]+|(?<![\w$])\d+/gi, '#')
    .replace(/["'`]/g, '"');
}
