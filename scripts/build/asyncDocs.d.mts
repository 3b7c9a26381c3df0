export function withInheritedDocs(text: string): string;
export function mergeComments(syncComment: string, asyncComment: string): string;
