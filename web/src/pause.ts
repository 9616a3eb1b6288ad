/** Lets the browser answer input and paint, between the parts of a long job. */
export const pause = (): Promise<void> => new Promise((resume) => setTimeout(resume));
