// Temporary: folded into index.ts.
export {};
