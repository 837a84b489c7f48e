import { allTools } from './registry.js';

/** Importing this loads every tool, so only code that is itself loaded on demand does. */
export const TOOLS = await allTools();
