import { VERSION } from '../model/version.js';
import { readText } from './files.js';
import { helperPath } from './paths.js';

/** Tells builds of one version apart, so that nothing stored by another build's code is trusted. */
export const buildId = () => `${VERSION} ${readText(helperPath('../build-id.txt'))}`;
