import { ALL_RULES } from '../audit/registry.js';

export function listRules() {
  return ALL_RULES.map((rule) => {
    const { id, category, level, languages, description, recommendation } = rule;
    const { highest = level, where = 'product' } = rule;
    return { id, category, level, highest, languages, where, description, recommendation };
  });
}

export function describeRules(): string {
  const width = Math.max(...ALL_RULES.map(({ id }) => id.length));
  return ALL_RULES.map(({ id, category, level, languages }, index) => {
    const heading = category === ALL_RULES[index - 1]?.category ? '' : `${category}\n`;
    return `${heading}  ${id.padEnd(width)}  ${level.padEnd(8)}  ${languages.join(', ')}\n`;
  }).join('');
}
