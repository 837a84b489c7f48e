/** Values that flags, inputs and config keys share. */
export const GATES = ['auto', 'new', 'all'] as const;
export const FAIL_ON = ['fail', 'warning', 'never'] as const;
export const INSTALL = ['auto', 'never'] as const;
