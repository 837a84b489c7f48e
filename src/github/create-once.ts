import { setTimeout as pause } from 'node:timers/promises';
import { statusOf } from './client.js';

const ATTEMPTS = 3;

/** For a request that creates something: repeating it blindly could create two. */
export const NO_RETRY = { request: { retries: 0 } };

/** A server error or a lost answer may come after the thing was made, so it is looked for before each new attempt. */
export async function createOnce<T>(
  create: () => Promise<T>,
  find: () => Promise<T | undefined>,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await create();
    } catch (error) {
      if ((statusOf(error) ?? 0) < 500) throw error;
      // Lists lag a little behind writes.
      await pause(2000 * attempt);
      const made = await find();
      if (made !== undefined) return made;
      if (attempt === ATTEMPTS) throw error;
    }
  }
}
