export const CARGO = { name: 'cargo', versions: { oldest: '1.74.1' } };
