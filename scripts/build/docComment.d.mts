export function wrap(paragraph: string): string[];
