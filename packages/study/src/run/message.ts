export const messageOf = (error: unknown) => String((error as Partial<Error> | undefined)?.message ?? error);
